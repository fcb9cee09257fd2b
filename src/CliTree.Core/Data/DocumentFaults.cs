namespace CliTree.Data;

/// <summary>The errors that every format's parser reports, each as "source:line: cause".</summary>
/// <remarks>A cause never quotes a value: in a broken file there is no telling which ones are secret.</remarks>
internal sealed class DocumentFaults(string source, Limits limits)
{
    public CliTreeException Syntax(int line, string cause, Exception? inner = null) =>
        new("InvalidSyntax", $"{source}:{line}: {cause.TrimEnd('.')}.", inner);

    public CliTreeException Duplicate(DataScalar key, int firstLine) =>
        new(
            "DuplicateKey",
            $"{source}:{key.Line}: the key '{key.Text}' is a duplicate of the one on line {firstLine}."
        );

    public void CheckNesting(int depth, int line)
    {
        if (depth > limits.Nesting)
        {
            throw new CliTreeException(
                "LimitExceeded",
                $"{source}:{line}: values nest deeper than the limit Nesting ({limits.Nesting})."
            );
        }

        // The limit can be raised past what the stack holds, and an overflow would end the process.
        if (!System.Runtime.CompilerServices.RuntimeHelpers.TryEnsureSufficientExecutionStack())
        {
            throw new CliTreeException("LimitExceeded", $"{source}:{line}: values nest too deeply to be read.");
        }
    }

    public void CheckNodes(long count, int line)
    {
        if (count > limits.Nodes)
        {
            throw new CliTreeException(
                "LimitExceeded",
                $"{source}:{line}: there are more values, once aliases are expanded, "
                    + $"than the limit Nodes ({limits.Nodes})."
            );
        }
    }
}
