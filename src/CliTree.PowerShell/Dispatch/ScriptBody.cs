using CliTree.Execution;
using CliTree.PowerShell.Engine;
using CliTree.PowerShell.Hosting;
using CliTree.PowerShell.Scripts;

namespace CliTree.PowerShell.Dispatch;

/// <summary>
/// A script, a function or a script block, run in-process. Its variables come to the top for each of its steps, as
/// another stage of the pipeline may be a tree too.
/// </summary>
internal sealed class ScriptBody(RunPlan plan, PipelineHost host) : IRunBody
{
    private readonly CommandContext context = plan.Context!;
    private readonly PowerShellTarget target = (PowerShellTarget)plan.Node.Command.HostTarget!;
    private readonly ScriptAction? action = plan.Node.Command.HostTarget as ScriptAction;
    private readonly EnvironmentOverlay environment = new(RunVariables.Of(plan.Context!));
    private readonly ContextVariable variable = new(host.Engine, plan.Context!);
    private readonly ScriptLocation? location = ScriptLocation.Of(plan.Context!, host.Engine.SessionState);
    private Stepper? stepper;
    private FunctionLoader? loader;
    private int? exited;

    private enum Step
    {
        Begin,
        Process,
        End,
        Clean,
    }

    public void Begin()
    {
        if (action is not null)
        {
            host.Status.Last = 0;
        }

        if (target is ScriptFileTarget { IsLibrary: true } && !host.DotSources)
        {
            var line = plan.Node.CommandLine;
            host.Warn($"'{line}' only defines things. To have them in this session, dot-source it: . {line}");
        }

        Take(Step.Begin, null);
    }

    public void Process(object? item) => Take(Step.Process, item);

    public int End()
    {
        Take(Step.End, null);
        if (exited is not null || context.ExitCode != 0)
        {
            return host.Status.Record(exited ?? context.ExitCode);
        }

        var failed = stepper!.HasFailed ?? host.Status.Last != 0;
        return host.Status.Record(!failed, exitCode: null);
    }

    public void Dispose()
    {
        using (variable)
        using (loader)
        {
            exited = null;
            Take(Step.Clean, null);
        }
    }

    private Stepper NewStepper()
    {
        Stepper Of(Call call) => new(call, host, host.Input is not null, host.DotSources);
        Stepper AsTyped(object callee) => Of(ScriptCall.AsTyped(callee, context.Invocation, host));
        if (action is not null)
        {
            return Of(ScriptCall.FromValues(action, context.Invocation));
        }

        if (target is not FunctionFileTarget file || host.DotSources)
        {
            return AsTyped(target.Callee);
        }

        loader = new FunctionLoader(file, AsTyped);
        return loader.Load(host);
    }

    private void Take(Step step, object? item)
    {
        if (exited is not null)
        {
            return;
        }

        var covered = environment.Raise();
        var hidden = variable.Show();
        try
        {
            location?.Enter();
            switch (step)
            {
                case Step.Begin:
                    stepper = NewStepper();
                    stepper.Begin();
                    break;
                case Step.Process:
                    stepper!.Process(item);
                    break;
                case Step.End:
                    stepper!.End();
                    break;
                default:
                    stepper?.Dispose();
                    break;
            }
        }
        catch (ExitException exit) when (target is not ScriptFileTarget)
        {
            // Only a script file catches its own `exit`; from a block it would close the user's shell.
            exited = (int)exit.Argument;
        }
        catch (ParameterBindingException refusal)
            when (ConfiguredParameters.WithoutSecrets(refusal.Message, context.Invocation) is { } masked)
        {
            throw new UsageException(masked);
        }
        catch (ParameterBindingException refusal)
            when (step == Step.Begin && action is not null && action.Owns(refusal))
        {
            throw new UsageException(refusal.Message);
        }
        catch (RuntimeException thrown) when (ScriptCallbacks.OwnFailure(thrown, host.Engine) is { } failure)
        {
            throw failure;
        }
        finally
        {
            if (step >= Step.End)
            {
                environment.Lift();
            }

            location?.Leave();
            hidden?.Show();
            covered?.Resume();
        }
    }
}
