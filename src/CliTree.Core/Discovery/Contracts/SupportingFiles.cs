namespace CliTree.Discovery;

/// <summary>
/// Tells the modules, tests and data that lie among scripts from the scripts. Outside a Python package, a file with a
/// <c>#!</c> line is never asked about: its author has said what it is.
/// </summary>
internal static class SupportingFiles
{
    private const string Module = "a module";
    private const string Test = "a test";
    private const string Settings = "the settings of another tool";

    private static readonly HashSet<string> DataExtensions =
    [
        .. (
            ".md .markdown .rst .txt .adoc .org .html .htm .css .pdf .doc .docx .xls .xlsx .log .lock .patch .diff "
            + ".json .jsonc .yaml .yml .toml .ini .cfg .conf .config .properties .env .xml .plist .csv .tsv .sql .reg "
            + ".png .jpg .jpeg .gif .svg .ico .icns .webp .bmp .mp3 .mp4 .wav .ttf .zip .gz .tgz .xz .7z .tar "
            + ".dll .so .dylib .pdb .pyc .c .h .cpp .cs .go .rs .java .pm .psm1 .psd1 .ps1xml .service .desktop"
        ).Split(' '),
    ];

    /// <summary>
    /// Whether its name is that of a document or of data. Some file systems and archives give every file an execute
    /// bit.
    /// </summary>
    public static bool IsData(FoundFile file)
    {
        if (file.Extension.Length > 0)
        {
            return DataExtensions.Contains(file.Extension) && file.Interpreter is null;
        }

        var isDocument =
            file.Name is "README" or "LICENSE" or "LICENCE" or "COPYING" or "NOTICE" or "AUTHORS" or "CHANGELOG";
        var isForTool = file.Name is "Makefile" or "Dockerfile" or "Gemfile" or "Rakefile" or "VERSION";
        return (isDocument || isForTool) && !file.IsBinary;
    }

    /// <summary>
    /// What a file in a script's language is instead of a command, such as "a test"; null for a script.
    /// </summary>
    public static string? RoleOf(FoundFile file)
    {
        if (file.Interpreter is null || file.IsBinary)
        {
            return null;
        }

        return IsOfPackage(file) ? Module : ByName(file) ?? ByPlace(file) ?? ByContent(file);
    }

    /// <summary>Whether it is a module of a Python package. Many of those have a <c>#!</c> line by habit.</summary>
    public static bool IsOfPackage(FoundFile file) =>
        file.Name.EndsWith(".py", StringComparison.Ordinal)
        && file.IsWhole
        && !file.Text.Contains("__main__", StringComparison.Ordinal)
        && File.Exists(Path.Join(file.Folder.Path, "__init__.py"))
        && !ModuleCode.HasMainCode(new Script(file.Text, ScriptLanguage.Python));

    private static string? ByName(FoundFile file)
    {
        var stem = file.Stem.ToLowerInvariant();
        bool Ends(string ending) => stem.EndsWith(ending, StringComparison.Ordinal);
        if (stem.StartsWith('_') || Ends(".min") || Ends(".plugin") || Ends(".inc") || Ends(".lib"))
        {
            return Module;
        }

        var isPython = file.Extension == ".py";
        var isPythonTest = isPython && (stem == "conftest" || stem.StartsWith("test_", StringComparison.Ordinal));
        if (isPythonTest || Ends(".test") || Ends(".spec") || Ends("_test") || Ends("_spec"))
        {
            return Test;
        }

        var isPackaging = isPython && stem == "setup" && file.Text.Contains("setuptools", StringComparison.Ordinal);
        var isTaskFile = stem is "gulpfile" or "gruntfile" or "noxfile" or "fabfile";
        return isPackaging || isTaskFile || Ends(".config") || Ends(".conf") ? Settings : null;
    }

    private static string? ByPlace(FoundFile file)
    {
        // The tree's own folder was chosen, whatever it is called.
        for (var folder = file.Folder; folder.Parent is not null; folder = folder.Parent)
        {
            switch (Path.GetFileName(folder.Path).ToLowerInvariant())
            {
                case "node_modules" or "site-packages" or "vendor" or "venv" or "lib":
                    return Module;
                case "tests" or "spec" or "fixtures" or "testdata":
                    return Test;
            }
        }

        return null;
    }

    private static string? ByContent(FoundFile file)
    {
        return file.IsWhole && ModuleCode.OnlyDefines(new ScriptSource(file.Path, file.Text).Script)
            ? "a module, as it only defines things"
            : null;
    }
}
