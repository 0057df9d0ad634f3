namespace UcTyped;

/// <summary>
/// A routine's bodies gave something that cannot be solved, such as a NaN coefficient or a cost that is not convex.
/// </summary>
/// <param name="message">The member, its indices and the cause.</param>
/// <param name="innerException">What the body threw, if it did.</param>
public sealed class ModelException(string message, Exception? innerException = null)
    : Exception(message, innerException);
