using System.Text;

namespace UcTyped.Generators.Support;

/// <summary>
/// Builds indented C#. It never indents inside the text it is given, which may hold a string literal of several lines.
/// </summary>
internal sealed class CodeWriter
{
    private readonly StringBuilder _text = new();
    private int _depth;
    private bool _wantsGap;
    private bool _isAtBlockStart = true;

    public void Line(string line)
    {
        if (_wantsGap && !_isAtBlockStart)
            _text.Append('\n');
        _text.Append(' ', 4 * _depth).Append(line).Append('\n');
        _wantsGap = _isAtBlockStart = false;
    }

    /// <summary>Asks for a blank line, unless a block has just opened or is about to close.</summary>
    public void Gap() => _wantsGap = true;

    public void Comment(string text)
    {
        foreach (string line in CSharpText.Lines(text))
            Line($"// {line}".TrimEnd());
    }

    public void Summary(string text) =>
        Line($"/// <summary>{text.Replace("&", "&amp;").Replace("<", "&lt;").Replace(">", "&gt;")}</summary>");

    public void Open(string header, bool hasBraces = true)
    {
        if (header.Length > 0)
            Line(header);
        if (hasBraces)
            Line("{");
        _depth++;
        _isAtBlockStart = true;
    }

    public void Close(bool hasBraces = true)
    {
        _depth--;
        _wantsGap = false;
        if (hasBraces)
            Line("}");
    }

    public void Block(string header, Action body)
    {
        Open(header);
        body();
        Close();
    }

    /// <summary>Closes every open block.</summary>
    public string Finish()
    {
        while (_depth > 0)
            Close();
        return _text.ToString();
    }
}
