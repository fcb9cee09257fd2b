using CliTree.Export;
using CliTree.PowerShell.Completion;
using CliTree.PowerShell.Export;

namespace CliTree.PowerShell.Cmdlets;

/// <summary>A cmdlet that writes files for a tree, which may have to register it in another process.</summary>
public abstract class TreeWritingCmdlet : CliTreeCmdlet
{
    [Parameter(Mandatory = true, Position = 0, ValueFromPipelineByPropertyName = true)]
    [Alias("Name")]
    [ArgumentCompleter(typeof(TreeNameCompleter))]
    public string Tree { get; set; } = "";

    [Parameter]
    public string? Script { get; set; }

    [Parameter]
    public SwitchParameter Force { get; set; }

    /// <summary>PowerShell that registers the tree.</summary>
    /// <param name="quote">Writes a path, where that is not a constant.</param>
    private protected string Definition(Func<string, string>? quote = null)
    {
        quote ??= ScriptText.Quote;
        if (Script is not null)
        {
            var script = FullPath(Script);
            if (!File.Exists(script))
            {
                throw new CliTreeException("PathNotFound", $"The script '{script}' does not exist.");
            }

            return ". " + quote(script);
        }

        var definition = new TreeDefinition(Registry.Get(Tree)) { Quote = quote };
        var text = definition.Write();
        if (definition.HasBlocks)
        {
            WriteWarning(
                $"The script blocks of '{Tree}' are copied as text, "
                    + "and will not see this session's variables and functions. If they need those, use -Script."
            );
        }

        return text;
    }

    /// <summary>Writes all of the files, or none when one would replace somebody's work.</summary>
    private protected void Save(params GeneratedFile[] files)
    {
        if (!Force)
        {
            Array.ForEach(files, file => file.CheckReplaceable());
        }

        foreach (var file in files.Where(file => ShouldProcess(file.Path, "Write the file")))
        {
            file.Write();
            WriteObject(
                InvokeProvider.Item.Get([file.Path], force: true, literalPath: true),
                enumerateCollection: true
            );
        }
    }
}
