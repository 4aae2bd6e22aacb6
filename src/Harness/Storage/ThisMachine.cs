using System.Reflection;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics.X86;
using System.Text;
using Slog.Solvers.Kernels;

namespace Slog.Harness.Storage;

/// <summary>The machine and the build that are running.</summary>
internal static class ThisMachine
{
    private const int HighestLeaf = unchecked((int)0x80000000);
    private const int FirstBrandLeaf = HighestLeaf + 2;

    public static Machine Description { get; } = Describe();

    private static Machine Describe()
    {
        var version = typeof(ThisMachine).Assembly.GetCustomAttribute<AssemblyInformationalVersionAttribute>()!.InformationalVersion.Split('+');
        return new(
            Environment.MachineName, Processor(), Simd.Bits, RuntimeInformation.OSDescription, RuntimeInformation.FrameworkDescription,
            version[0], version.ElementAtOrDefault(1));
    }

    private static string Processor()
    {
        if (!X86Base.IsSupported || (uint)X86Base.CpuId(HighestLeaf, 0).Eax < unchecked((uint)(FirstBrandLeaf + 2)))
        {
            return RuntimeInformation.ProcessArchitecture.ToString();
        }

        int[] registers = [.. Enumerable.Range(0, 3).Select(i => X86Base.CpuId(FirstBrandLeaf + i, 0)).SelectMany(r => new[] { r.Eax, r.Ebx, r.Ecx, r.Edx })];
        return Encoding.ASCII.GetString(MemoryMarshal.AsBytes(registers.AsSpan())).Trim('\0', ' ');
    }
}
