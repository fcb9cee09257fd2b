@{
    Severity     = 'Error', 'Warning'

    # The first three misread Pester's blocks and completers; the others suit cmdlets, not build steps and examples.
    ExcludeRules = 'PSUseDeclaredVarsMoreThanAssignments', 'PSReviewUnusedParameter', 'PSAvoidGlobalVars',
        'PSUseShouldProcessForStateChangingFunctions', 'PSAvoidUsingWriteHost', 'PSUseBOMForUnicodeEncodedFile', 'PSUseSingularNouns'
}
