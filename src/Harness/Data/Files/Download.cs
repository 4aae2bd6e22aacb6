using System.Net;
using Slog.Harness.Specs;

namespace Slog.Harness.Data.Files;

/// <summary>Fetches a file, which appears under its name only once it is whole and has the right checksum.</summary>
/// <param name="Patience">How long the server may stay silent.</param>
/// <param name="Pause">The wait before the second attempt; the third waits twice as long.</param>
internal sealed record Download(TimeSpan Patience, TimeSpan Pause)
{
    private const int Attempts = 3;

    /// <returns>Null, or why the file is out of reach.</returns>
    /// <exception cref="InputException">The server has another file.</exception>
    public string? Fetch(Uri address, string sha256, string path)
    {
        var partial = $"{path}.{Guid.NewGuid():N}.part";
        try
        {
            Directory.CreateDirectory(Path.GetDirectoryName(path)!);
            if (Retry(address, partial) is { } failure)
            {
                return failure;
            }

            if (FileFinder.Checksum(partial) is var found && found != sha256)
            {
                throw new InputException($"{address}: the download's checksum is {found}, but sha256 is {sha256}; it was not kept");
            }

            File.Move(partial, path, overwrite: true);
            return null;
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            return $"the cache, which SLOG_CACHE_DIR can move, cannot be written: {error.Message}";
        }
        finally
        {
            if (File.Exists(partial))
            {
                File.Delete(partial);
            }
        }
    }

    private static bool MayPass(Exception error) =>
        error is not HttpRequestException { StatusCode: < HttpStatusCode.InternalServerError and not (HttpStatusCode.RequestTimeout or HttpStatusCode.TooManyRequests) };

    private string? Retry(Uri address, string path)
    {
        for (var attempt = 1; ; attempt++)
        {
            using var file = File.Create(path);
            try
            {
                return Copy(address, file).GetAwaiter().GetResult();
            }
            catch (Exception error) when (error is HttpRequestException or IOException or OperationCanceledException)
            {
                if (attempt == Attempts || !MayPass(error))
                {
                    return error is OperationCanceledException ? $"no answer for {Patience.TotalSeconds} s" : error.Message.TrimEnd('.');
                }
            }

            Thread.Sleep(attempt * Pause);
        }
    }

    private async Task<string?> Copy(Uri address, Stream file)
    {
        using var client = new HttpClient(new SocketsHttpHandler { UseProxy = !address.IsLoopback });
        using var silence = new CancellationTokenSource(Patience);
        using var response = await client.GetAsync(address, HttpCompletionOption.ResponseHeadersRead, silence.Token);
        await using var body = await response.EnsureSuccessStatusCode().Content.ReadAsStreamAsync(silence.Token);
        var buffer = new byte[1 << 16];
        while (await body.ReadAsync(buffer, silence.Token) is > 0 and var count)
        {
            if (Math.Max(file.Position + count, response.Content.Headers.ContentLength ?? 0) > DataLimits.FileBytes)
            {
                return $"it is beyond the limit of {DataLimits.FileBytes >> 30} GiB";
            }

            file.Write(buffer, 0, count);
            silence.CancelAfter(Patience);
        }

        return null;
    }
}
