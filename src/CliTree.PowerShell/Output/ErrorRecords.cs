namespace CliTree.PowerShell.Output;

/// <summary>Failures as PowerShell reports them, under their stable ids.</summary>
internal static class ErrorRecords
{
    public static ErrorRecord Of(CliTreeException failure, object? target = null) =>
        new(
            failure,
            failure.Id,
            failure.Id switch
            {
                "UsageError" or "FaultyDeclaration" or "InvalidName" => ErrorCategory.InvalidArgument,
                "UnknownCommand" => ErrorCategory.ObjectNotFound,
                "NameInUse" => ErrorCategory.ResourceExists,
                "LimitExceeded" => ErrorCategory.LimitsExceeded,
                "NotExecutable" => ErrorCategory.PermissionDenied,
                "OutputUnreadable" or "ManifestFault" => ErrorCategory.InvalidData,
                var id when id.EndsWith("NotFound", StringComparison.Ordinal) => ErrorCategory.ObjectNotFound,
                _ => ErrorCategory.InvalidOperation,
            },
            target
        );
}
