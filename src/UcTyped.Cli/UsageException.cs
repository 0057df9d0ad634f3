namespace UcTyped.Cli;

/// <summary>The command line asks for something that cannot be done. The message is all that the user sees.</summary>
internal sealed class UsageException(string message) : Exception(message);
