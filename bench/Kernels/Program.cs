using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Running;
using BenchmarkDotNet.Toolchains.InProcess.Emit;
using Perfolizer.Horology;
using Slog.Benchmarks;

if (OpenBlas.Fault() is { } fault)
{
    Console.Error.WriteLine(fault);
    return 2;
}

MathNet.Numerics.Control.UseSingleThread();
var job = Job.Default.WithToolchain(InProcessEmitToolchain.Instance).WithWarmupCount(1).WithIterationCount(7).WithIterationTime(TimeInterval.FromMilliseconds(150));
var config = DefaultConfig.Instance.AddJob(job).WithArtifactsPath("results/kernels").AddLogicalGroupRules(BenchmarkLogicalGroupRule.ByCategory, BenchmarkLogicalGroupRule.ByParams);
return BenchmarkRunner.Run<KernelBenchmarks>(config, args).HasCriticalValidationErrors ? 1 : 0;
