using System.Net;
using System.Net.Sockets;
using System.Text;
using Slog.Harness.Data.Files;
using Slog.Harness.Specs;
using static Slog.Harness.Tests.Data.DataFixtures;

namespace Slog.Harness.Tests.Data;

public sealed class FileFinderTests : IDisposable
{
    // The checksum of "abc", from FIPS 180-2.
    private const string Checksum = "ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad";
    private const string Whole = "200 OK\r\nContent-Length: 3\r\n\r\nabc";
    private const string Half = "200 OK\r\nContent-Length: 3\r\n\r\na";
    private const string Busy = "503 Busy\r\nContent-Length: 0\r\n\r\n";

    private readonly TemporaryFolder folder = new();
    private readonly TcpListener server = new(IPAddress.Loopback, 0);
    private readonly FileFinder finder;
    private int requests;

    public FileFinderTests()
    {
        server.Start();
        finder = new(folder.PathOf("shared"), Directory.CreateDirectory(folder.PathOf("cache")).FullName, new(TimeSpan.FromSeconds(60), TimeSpan.Zero));
    }

    private string Url => $"http://{server.LocalEndpoint}/t.csv";

    public void Dispose()
    {
        server.Dispose();
        folder.Dispose();
    }

    [Fact]
    public void A_file_is_sought_beside_the_spec_then_in_the_data_folder_then_in_the_cache()
    {
        var offline = finder with { Download = null };
        foreach (var place in new[] { $"cache/{Checksum}", "shared/t.csv", "study/data/t.csv" })
        {
            Assert.Equal(Path.GetFullPath(folder.Write(place, "abc")), Path.GetFullPath(Find(offline)));
        }
    }

    [Fact]
    public void Offline_the_message_says_which_file_to_put_where() => AssertMentions(
        Assert.Throws<DataUnavailableException>(() => Find(finder with { Download = null })).Message, "SLOG_OFFLINE", Url, "data/t.csv", folder.PathOf("shared"));

    [Fact]
    public void A_download_is_tried_again_and_then_kept()
    {
        Serve(Busy, Half, Whole);
        folder.Write($"cache/{Checksum}", "damaged");
        Assert.Equal("abc", File.ReadAllText(Find(finder)));
        Assert.Equal(Find(finder), Assert.Single(Directory.GetFiles(finder.CacheFolder)));
        Assert.Equal(3, requests);
    }

    [Theory]
    [InlineData(Half, 3)]
    [InlineData("404 Not Found\r\nContent-Length: 0\r\n\r\n", 1)]
    public void A_failed_download_leaves_no_file(string answer, int attempts)
    {
        Serve(answer, answer, answer, Whole);
        AssertMentions(Assert.Throws<DataUnavailableException>(() => Find(finder)).Message, "download failed", Url);
        Assert.Equal(attempts, requests);
        Assert.Empty(Directory.GetFiles(finder.CacheFolder));
    }

    [Fact]
    public void A_silent_server_is_given_up() => AssertMentions(
        Assert.Throws<DataUnavailableException>(() => Find(finder with { Download = new(TimeSpan.FromMilliseconds(50), TimeSpan.Zero) })).Message, "no answer");

    [Fact]
    public void A_wrong_checksum_is_an_error_even_for_optional_data()
    {
        Serve(Whole.Replace("abc", "abd", StringComparison.Ordinal));
        AssertMentions(Assert.Throws<InputException>(() => Find(finder)).Message, "checksum", Checksum);
        Assert.Empty(Directory.GetFiles(finder.CacheFolder));
        folder.Write("shared/t.csv", "ab");
        AssertMentions(Assert.Throws<InputException>(() => Find(finder)).Message, "t.csv", "checksum", Checksum);
    }

    private string Find(FileFinder by) => by.Find(new FileName("data/t.csv", folder.PathOf("study")), Url, Checksum.ToUpperInvariant());

    private void Serve(params string[] answers) => Task.Run(async () =>
    {
        foreach (var answer in answers)
        {
            using var client = await server.AcceptTcpClientAsync();
            using var request = new StreamReader(client.GetStream());
            while (await request.ReadLineAsync() is { Length: > 0 })
            {
                // The answer does not depend on the request.
            }

            Interlocked.Increment(ref requests);
            await client.GetStream().WriteAsync(Encoding.ASCII.GetBytes($"HTTP/1.1 {answer}"));
        }
    });
}
