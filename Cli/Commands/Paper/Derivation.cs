using System.Text.Json;

namespace Radii.Cli;

/// <summary>The systems that define the critical directions.</summary>
internal enum CriticalSystem
{
    Minors,
    Lagrange,
}

/// <summary>What <c>derive</c> shows for one kind of simplex, as text, as LaTeX and as JSON.</summary>
internal abstract class Derivation
{
    /// <summary>Whether the minors are within the limits, and so the system unless another is asked for.</summary>
    public abstract bool HasMinors { get; }

    /// <summary>Whether the minors are short enough to be shown unasked.</summary>
    protected abstract bool ShowsMinors { get; }

    public abstract PolynomialSystem System(CriticalSystem system);

    public void Write(Page page, CriticalSystem? system)
    {
        WriteEquations(page);
        if (system == CriticalSystem.Lagrange)
        {
            page.Say("The Lagrange system, each side to be 0:");
            page.Show("L", System(CriticalSystem.Lagrange).Polynomials);
        }
        else if (system is null && !ShowsMinors)
        {
            page.Say($"For the equations of the critical directions, add {(HasMinors ? "--system minors or " : "")}--system lagrange.");
        }
        else if (Minors() is { IsEmpty: false } minors)
        {
            page.Say("The critical directions satisfy the constraints, and are zeros of the minors of the gradients:");
            page.Show("m", minors);
        }
    }

    /// <summary>Computes the long parts, and gives what writes the JSON properties.</summary>
    public Action<Utf8JsonWriter> ToJson(CriticalSystem? system)
    {
        PolynomialSystem? asked = system is null ? null : System(system.Value);
        ImmutableArray<Polynomial>? minors = HasMinors ? Minors() : null;
        return json =>
        {
            WriteEquations(json);
            if (minors is null)
            {
                json.WriteNull("minors");
            }
            else
            {
                json.WriteStrings("minors", minors.Value);
            }

            if (asked is not null)
            {
                json.WriteStrings("variables", asked.Ring.Variables);
                json.WriteStrings("system", asked.Polynomials);
            }
        };
    }

    /// <summary>Writes the properties of several values into one object.</summary>
    protected static void WriteParts(Utf8JsonWriter json, params ReadOnlySpan<IJsonObject> parts)
    {
        foreach (IJsonObject part in parts)
        {
            part.WriteProperties(json);
        }
    }

    protected abstract ImmutableArray<Polynomial> Minors();

    protected abstract void WriteEquations(Page page);

    protected abstract void WriteEquations(Utf8JsonWriter json);
}
