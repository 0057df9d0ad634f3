namespace UcTyped;

/// <summary>The values and marks that a routine's parameters had at one time.</summary>
internal sealed class ParameterSnapshot
{
    private readonly Parameter[] _parameters;
    private readonly double[][] _values;
    private readonly EditMark[][] _marks;
    private readonly long[] _versions;

    public ParameterSnapshot(Parameter[] parameters)
    {
        _parameters = parameters;
        _values = Array.ConvertAll(parameters, parameter => parameter.Data.ToArray());
        _marks = Array.ConvertAll(parameters, parameter => parameter.Marks.ToArray());
        _versions = Array.ConvertAll(parameters, parameter => parameter.Version);
    }

    private ParameterSnapshot(ParameterSnapshot other)
    {
        _parameters = other._parameters;
        _values = Array.ConvertAll(other._values, values => values.ToArray());
        _marks = Array.ConvertAll(other._marks, marks => marks.ToArray());
        _versions = [.. other._versions];
    }

    public double[] ValuesAt(int position) => _values[position];

    public ParameterSnapshot Copy() => new(this);

    /// <summary>Takes the parameters as they are now.</summary>
    public void Retake()
    {
        for (int i = 0; i < _parameters.Length; i++)
        {
            Parameter parameter = _parameters[i];
            if (parameter.Version == _versions[i])
                continue;

            if (_marks[i].Length != parameter.Marks.Length)
                _marks[i] = new EditMark[parameter.Marks.Length];
            parameter.Data.CopyTo(_values[i], 0);
            parameter.Marks.CopyTo(_marks[i], 0);
            _versions[i] = parameter.Version;
        }
    }

    /// <summary>Puts the parameters back as they were.</summary>
    public void Restore()
    {
        for (int i = 0; i < _parameters.Length; i++)
        {
            Parameter parameter = _parameters[i];
            if (parameter.Version == _versions[i])
                continue;

            parameter.SetAll(_values[i]);
            parameter.SetMarks(_marks[i]);
            _versions[i] = parameter.Version;
        }
    }

    /// <summary>Gives the parameters of a replica these values.</summary>
    public void Fill(Parameter[] replicas)
    {
        for (int i = 0; i < replicas.Length; i++)
            replicas[i].Become(_parameters[i], _values[i], _marks[i]);
    }
}
