namespace Slog.Harness.Specs;

/// <summary>
/// Bad usage, spec or data. Each line of the message says where, what and how to mend it;
/// the command line prints it as it is and exits with 2.
/// </summary>
internal class InputException(string message) : Exception(message);

/// <summary>A data file is out of reach. A study whose data is optional is then skipped.</summary>
internal sealed class DataUnavailableException(string message) : InputException(message);
