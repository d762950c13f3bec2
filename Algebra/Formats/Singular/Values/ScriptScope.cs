using static Radii.Algebra.SingularValue;

namespace Radii.Algebra;

/// <summary>
/// The names of a running script, and its current ring. Polynomials, ideals and matrices belong to their ring, and
/// all else to the script. A procedure sees its own names and the script's, but not its caller's.
/// </summary>
internal sealed class ScriptScope
{
    private readonly Dictionary<string, Binding> globals = [];

    /// <summary>The names that the running procedures declared, which go when they return.</summary>
    private readonly Stack<(Dictionary<string, Binding> Table, string Key)> locals = [];

    /// <summary>For each running procedure, what is restored when it returns.</summary>
    private readonly Stack<(Ring? Ring, int Locals)> calls = [];

    public Ring? Ring { get; set; }

    public bool InProcedure => calls.Count > 0;

    /// <summary>The names that have been given indices, as x is by <c>x(1..3)</c>.</summary>
    public HashSet<string> IndexedStems { get; } = [];

    /// <summary>Gives a declared name a value. An ideal that so loses its name is no longer the script's subject.</summary>
    public static void Bind(Binding binding, SingularValue value)
    {
        if (binding.Value is IdealValue old && old.Generators != (value as IdealValue)?.Generators)
        {
            old.Generators.Superseded |= old.Generators.Name == binding.Name;
        }

        binding.Value = value;
        if (value is IdealValue ideal)
        {
            ideal.Generators.Name ??= binding.Name;
        }
    }

    public Ring CurrentRing(Place place) =>
        Ring ?? throw place.Fault("no ring is declared yet; start with a statement such as ring R = 0, (x, y), dp;");

    public Binding? Find(string name) => Stored(Key(name)) ?? (InProcedure ? Stored(name) : null);

    /// <summary>Finds a name of some ring, which need not be the current one.</summary>
    public Binding? FindIn(Ring ring, string name) =>
        ring.Names.GetValueOrDefault(Key(name)) ?? ring.Names.GetValueOrDefault(name);

    /// <summary>The value of a declared name, or else of a variable; null if the name is neither.</summary>
    public SingularValue? Read(string name, Place place)
    {
        if (Find(name) is not { } binding)
        {
            // The ring's own spelling is kept, so that the terms of a long polynomial share one string.
            return Ring?.Value.IndexOf(name) is int index and >= 0 ? VariableNamed(Ring.Value.Variables[index], place) : null;
        }

        if (binding.Value is ListValue { Owner: { } owner } && owner != Ring)
        {
            throw place.Fault($"the list '{name}' belongs to another ring");
        }

        binding.WasRead = true;
        return binding.Value is Poly poly ? new Poly(poly.Expression with { Place = place }) : binding.Value;
    }

    public void Declare(string name, string type, SingularValue value)
    {
        if (type == "def")
        {
            type = value switch { Integer => "int", Poly => "poly", IdealValue => "ideal", Matrix => "matrix", ListValue => "list", _ => "def" };
        }

        bool belongsToRing = type is "number" or "poly" or "ideal" or "matrix";
        Dictionary<string, Binding> table = belongsToRing && Ring is not null ? Ring.Names : globals;
        string key = Key(name);
        globals.Remove(key);
        Ring?.Names.Remove(key);
        table[key] = new(name, type, value);
        Bind(table[key], value);
        if (InProcedure)
        {
            locals.Push((table, key));
        }
    }

    public void Kill(string name, Place place)
    {
        Binding binding = Find(name) ?? throw place.Fault($"'{name}' is not declared");
        Bind(binding, new Printable($"'{name}', which was killed,"));
        if (!Remove(Key(name)))
        {
            Remove(name);
        }
    }

    public void EnterProcedure() => calls.Push((Ring, locals.Count));

    public void LeaveProcedure()
    {
        (Ring? outerRing, int outerLocals) = calls.Pop();
        Ring = outerRing;
        while (locals.Count > outerLocals)
        {
            (Dictionary<string, Binding> table, string key) = locals.Pop();
            table.Remove(key);
        }
    }

    /// <summary>A name as it is stored: those of a procedure are marked with the depth of its call.</summary>
    private string Key(string name) => InProcedure ? $"{name} {calls.Count}" : name;

    private Binding? Stored(string key) => Ring?.Names.GetValueOrDefault(key) ?? globals.GetValueOrDefault(key);

    private bool Remove(string key) => Ring?.Names.Remove(key) == true || globals.Remove(key);
}
