namespace CliTree.Discovery;

/// <summary>
/// The functions of Python, Ruby, Perl, JavaScript, Lua and PHP that change nothing outside the script.
/// </summary>
internal static class HarmlessCalls
{
    private static readonly HashSet<string> Keywords = Set(
        "if elif elsif else unless while until for foreach in is not and or xor do then return my our local "
            + "const let var new typeof lambda def sub function await async yield assert eq ne lt gt le ge cmp x "
            + "defined defined? true false nil undef self pass global end except catch with switch __FILE__ __dir__ "
            + "STDERR STDOUT"
    );

    private static readonly HashSet<string> Printing = Set("print puts printf say echo log warn error");

    private static readonly HashSet<string> Ending = Set("exit exit! _exit quit die abort croak raise throw pod2usage");

    private static readonly HashSet<string> Computing = Set(
        "len str int float bool list dict set tuple frozenset range enumerate zip sorted any all min max sum "
            + "isinstance hasattr getattr repr format join split strip lstrip rstrip lower upper startswith "
            + "endswith get items keys values append extend pop push shift unshift slice splice includes indexOf "
            + "some find filter map trim toLowerCase startsWith concat length size count first last empty? any? "
            + "nil? include? key? fetch freeze dup each to_s to_i to_sym chomp downcase scalar lc uc sprintf ref "
            + "exists grep binmode ipairs pairs tonumber tostring in_array isset empty array array_slice "
            + "array_shift implode getopt Set Map Boolean Number String parseInt compile dedent namedtuple "
            + "defaultdict OrderedDict TypeVar getLogger replace getenv getcwd cwd pwd home homedir dirname "
            + "basename abspath realpath normpath expanduser expand_path abs_path splitext isfile isdir exist? "
            + "existsSync isatty tty? Path resolve fileURLToPath createRequire which require ArgumentParser "
            + "OptionParser add_argument add_option add_argument_group add_mutually_exclusive_group add_subparsers "
            + "add_parser set_defaults print_help print_usage autocomplete FileType Typer add_command banner "
            + "separator version Command name description usage option options requiredOption argument arguments "
            + "alias help strict demandCommand yargs hideBin Configure"
    );

    // On these, a name such as get or replace does reach outside.
    private static readonly HashSet<string> Outward = Set(
        "os shutil subprocess requests httpx session client http https axios fs FileUtils"
    );

    public static bool IsKeyword(string word) => Keywords.Contains(word);

    public static bool Prints(string name) => Printing.Contains(name);

    public static bool Exits(string name, string owner) =>
        Ending.Contains(name) && owner is "" or "sys" or "os" or "process" or "Deno" or "Kernel" or "parser";

    /// <param name="name">The function.</param>
    /// <param name="owner">The word ahead of the dot, if there is one.</param>
    public static bool Includes(string name, string owner)
    {
        if (Outward.Contains(owner))
        {
            return name is "getenv" or "getcwd" or "homedir" or "existsSync";
        }

        return name switch
        {
            "write" or "flush" or "sync" => owner is "stdout" or "stderr" or "io" or "STDOUT" or "STDERR",
            "new" => owner is "OptionParser" or "Hash" or "Array" or "Set" or "Struct" or "OpenStruct",
            _ => Printing.Contains(name) || Computing.Contains(name),
        };
    }

    private static HashSet<string> Set(string words) => [.. words.Split(' ')];
}
