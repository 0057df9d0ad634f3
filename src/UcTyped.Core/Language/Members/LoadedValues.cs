namespace UcTyped;

/// <summary>
/// Until it is disposed, parameters have the values that the case gave. A subset's test sees no edit.
/// </summary>
internal sealed class LoadedValues : IDisposable
{
    private readonly Parameter[] _parameters;
    private readonly double[][] _current;

    public LoadedValues(Parameter[] parameters)
    {
        _parameters = parameters;
        _current = Array.ConvertAll(parameters, parameter => parameter.Data);
        foreach (Parameter parameter in parameters)
            parameter.Swap(parameter.Loaded);
    }

    public void Dispose()
    {
        for (int i = 0; i < _parameters.Length; i++)
            _parameters[i].Swap(_current[i]);
    }
}
