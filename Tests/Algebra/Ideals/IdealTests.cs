using System.Text.Json;

namespace Radii.Tests;

public sealed class IdealTests
{
    private const string Print = "K = simplify(std(K), 3); int k; for (k = 1; k <= size(K); k++) { string(K[k]); } \"end\";";

    private static readonly PolynomialRing Plane = new(["x", "y"]);

    [PeerProperty("Singular", MaxTest = 25)]
    public void Operations_give_the_ideals_of_Singular(int seed)
    {
        var random = new Random(seed);
        (MonomialOrder order, string orderName) = random.GetItems([(MonomialOrder.GrevLex, "dp"), (MonomialOrder.DegLex, "Dp")], 1)[0];
        PolynomialRing ring = Randoms.Ring(3, random.GetItems([0, 0, 2, 32003], 1)[0], order);
        Polynomial shared = random.Polynomial(ring, 2, 1, 3);
        Ideal Draw(int power) => new(ring, Enumerable.Range(0, random.Next(1, 3)).Select(i => random.Polynomial(ring, 3, 2, 3) * (i == 0 ? shared.Pow(power) : ring.One)));
        (Ideal left, Ideal right) = (Draw(2), Draw(1));

        string[] operations = ["I + J", "I * J", "intersect(I, J)", "quotient(I, J)", "S"];
        string[] lines = Peer.Singular(
            $"ring r = {ring.Characteristic}, (x1, x2, x3), {orderName}; option(redSB); option(redTail); ideal K;"
            + $"ideal I = {string.Join(',', left.Generators)}; ideal J = {string.Join(',', right.Generators)};"
            + "ideal S = std(I); ideal T = 0; while (size(reduce(S, std(T))) > 0) { T = S; S = std(quotient(S, J)); } if (size(J) == 0) { S = 1; }"
            + string.Concat(operations.Select(operation => $"K = {operation}; {Print} kill k;")));

        Ideal[] results = [left + right, left * right, left.Intersect(right), left.Quotient(right), left.Saturate(right)];
        string[] blocks = string.Join('\n', lines).Split("end");
        foreach ((Ideal result, string block) in results.Zip(blocks))
        {
            GroebnerBasis basis = result.GroebnerBasis();
            IEnumerable<string> expected = block.Split('\n', StringSplitOptions.RemoveEmptyEntries).Select(line => PolynomialParser.Parse(line, ring).ToString());
            Assert.Equal(expected.Order(), basis.Polynomials.Select(p => p.ToString()).Order());
            Assert.True(basis.Proven);
        }
    }

    [Property(MaxTest = 25)]
    public void Operations_obey_their_laws_under_any_order(int seed)
    {
        var random = new Random(seed);
        PolynomialRing ring = Randoms.Ring(2, random.GetItems([0, 7], 1)[0], random.GetItems([MonomialOrder.GrevLex, MonomialOrder.Lex], 1)[0]);
        Ideal Draw() => new(ring, Enumerable.Range(0, random.Next(3)).Select(_ => random.Polynomial(ring, 3, 2, 3)));
        (Ideal a, Ideal b) = (Draw(), Draw());
        Ideal both = a.Intersect(b), quotient = a.Quotient(b), saturation = a.Saturate(b);

        Assert.True(both.Contains(a * b) && a.Contains(both) && b.Contains(both));
        Assert.True(a.Contains(quotient * b) && quotient.Contains(a) && saturation.Contains(quotient));
        Assert.True(saturation.Quotient(b).IsSameAs(saturation));
        Assert.All([both, quotient, saturation], ideal =>
        {
            Assert.Equal(Buchberger.ReducedBasis(ideal.ToSystem()), ideal.GroebnerBasis().Polynomials);
            Assert.Equal(ideal.ToSystem().Degree(), ideal.Degree());
        });
    }

    [Fact]
    public void Small_cases_have_their_known_answers()
    {
        Ideal fat = Of("x^2", "x*y");
        Assert.Equal("⟨y, x⟩", fat.Quotient(P("x")).GroebnerBasis().ToSystem().ToIdeal().ToString());
        Assert.Equal("⟨x⟩", fat.Saturate(Of("x", "y")).ToString());
        Assert.Equal("⟨x*y⟩", Of("x").Intersect(Of("y")).ToString());
        Assert.Equal("⟨1⟩", fat.Quotient(Of()).ToString());
        Assert.Equal("⟨0⟩", fat.Eliminate(["x"]).ToString());
        Assert.Equal((true, false), (fat.Contains(P("x^2 + 3*x*y^2")), fat.Contains(P("x"))));
        Assert.Equal(P("y^2 + x"), fat.NormalForm(P("(x + y)^2 + x")));
        Assert.Equal<Polynomial>([P("1"), P("y"), P("x"), P("y^2")], (fat + P("y^3")).StandardMonomials());
        Assert.Empty(Of("x", "x - 1").StandardMonomials());
        Assert.Throws<InputException>(() => fat.StandardMonomials());
        Assert.Throws<ArgumentException>(() => fat + new Ideal(Randoms.Ring(2)));
    }

    [Theory]
    [InlineData(0)]
    [InlineData(32003)]
    public void One_run_of_F4_answers_every_question(int characteristic)
    {
        PolynomialSystem system = Families.Cyclic(5);
        Ideal ideal = system.In(system.Ring.WithCharacteristic(characteristic)).ToIdeal();
        var log = new StageLog();
        ideal.Degree(log.Options());
        int rounds = log.F4Rounds;

        GroebnerBasis basis = ideal.GroebnerBasis(log.Options());
        ideal.LeadingIdeal(log.Options());
        ideal.Radical(log.Options());
        ideal.Eliminate(["x1", "x2"], log.Options());
        GroebnerBasis lex = ideal.WithOrder(MonomialOrder.Lex).GroebnerBasis(log.Options());
        Assert.True(ideal.Contains(ideal.Generators[2], log.Options()));

        Assert.Equal(rounds, log.F4Rounds);
        Assert.Equal(ideal.ToSystem().GroebnerBasis(), basis);
        Assert.Equal((true, true, 70), (basis.Proven, lex.Proven, (int)lex.Degree));
    }

    [Property(MaxTest = 60)]
    public void Answers_do_not_depend_on_the_questions_before(int seed)
    {
        var random = new Random(seed);
        PolynomialRing ring = Randoms.Ring(3, random.GetItems([0, 0, 0, 101], 1)[0], random.GetItems([MonomialOrder.GrevLex, MonomialOrder.DegLex], 1)[0]);
        var system = new PolynomialSystem(ring, Enumerable.Range(0, random.Next(2, 5)).Select(_ => random.Polynomial(ring, 3, 3)));
        var expected = new GroebnerBasis(ring, Buchberger.ReducedBasis(system), Proof.Given);
        Ideal ideal = system.ToIdeal();
        for (int question = 0; question < 5; question++)
        {
            var options = new ComputeOptions { Prove = random.Next(2) == 0, Seed = random.Next() };
            IResult answer = random.Next(3) switch { 0 => ideal.Degree(options), 1 => ideal.LeadingIdeal(options), _ => ideal.GroebnerBasis(options) };
            Assert.True(answer.Proof is not null || !options.Prove);
            Assert.True(answer is IdealDegree size
                ? (size.Dimension, size.Degree) == (expected.Dimension, expected.Degree)
                : answer.Equals(expected) || answer.Equals(expected.LeadingIdeal()));
        }

        Assert.Equal(expected, ideal.GroebnerBasis());
    }

    [Fact]
    public void An_unlucky_estimate_is_not_kept_when_a_proof_is_asked_for()
    {
        Ideal ideal = Of("x - 1", $"x - 1 - {new PrimeSource(0).Next()}", "y");
        Assert.Equal(new IdealDegree(0, 1, Proven: false), ideal.Degree(new() { Prove = false }));
        Assert.Equal(new IdealDegree(-1, 0, Proven: true), ideal.Degree());
        Assert.Equal(new IdealDegree(-1, 0, Proven: true), ideal.Degree(new() { Prove = false }));
    }

    [Fact]
    public void What_follows_from_an_unproven_ideal_is_unproven()
    {
        Ideal given = Of("x^2*y - y", "x*y^2 - x");
        Ideal guessed = given.Saturate(P("x"), new() { Prove = false });
        IResult[] results =
        [
            guessed, guessed.Degree(), guessed.GroebnerBasis(), guessed.LeadingIdeal(), guessed.WithOrder(MonomialOrder.Lex).GroebnerBasis(),
            given + guessed, given * guessed, guessed + P("x"), given.Intersect(guessed), given.Quotient(guessed), given.Saturate(guessed),
            guessed.Quotient(P("x - 1")), guessed.Eliminate(["x"]), guessed.Radical(), guessed.Solve(), guessed.UnivariateRepresentation(),
        ];
        Assert.All(results, result => Assert.Null(result.Proof));
        Assert.Equal(4, guessed.Solve().DistinctCount);
    }

    [Theory]
    [InlineData("x^2 + y, x*y + y^2 + 1", "exact F4 modulo a prime; Bézout's number reached")]
    [InlineData("x*y - 1, x*y + x - 3", "exact F4 modulo a prime; its steps checked over Q; complete intersection")]
    [InlineData("x*y, x*z, y*z + x", "exact F4 modulo a prime; its steps checked over Q; Buchberger's criterion over Q")]
    [InlineData("x^2 - 1, y^3 - x", "the generators are a Gröbner basis")]
    public void A_degree_names_the_argument_that_was_completed(string text, string argument)
    {
        IdealDegree degree = SystemReader.Parse(text).Degree();
        Assert.Equal(argument, degree.Proof?.ToString());
        Assert.Equal(argument, JsonSerializer.SerializeToElement(degree).GetProperty("proof").GetString());
        Assert.Null(SystemReader.Parse(text).Degree(new() { Prove = false }).Proof);
        Assert.Null((degree with { Degree = degree.Degree + 1 }).Proof);
    }

    [Fact]
    public void A_call_that_is_cancelled_at_any_stage_leaves_the_ideal_usable()
    {
        PolynomialSystem system = Families.Cyclic(4).With(Families.Cyclic(4).Ring.Variable(0).Pow(2) - 2);
        GroebnerBasis expected = system.In(system.Ring.WithOrder(MonomialOrder.Lex)).GroebnerBasis();
        bool finished = false;
        for (int reports = 1; !finished; reports++)
        {
            Ideal ideal = system.ToIdeal().WithOrder(MonomialOrder.Lex);
            using var source = new CancellationTokenSource();
            var options = new ComputeOptions { CancellationToken = source.Token, Progress = new CancelAfter(reports, source) };
            finished = Record.Exception(() => ideal.GroebnerBasis(options)) is not OperationCanceledException;
            Assert.Equal(expected, ideal.GroebnerBasis());
        }
    }

    [Fact]
    public void Threads_may_share_an_ideal()
    {
        GroebnerBasis expected = Families.Katsura(4).GroebnerBasis();
        Ideal ideal = Families.Katsura(4).ToIdeal();
        Parallel.For(0, 12, i =>
        {
            var options = new ComputeOptions { Prove = i % 2 == 0, Seed = i };
            Assert.Equal(16, ideal.Degree(options).Degree);
            Assert.Equal(16, ideal.Solve(null, options).DistinctCount);
            Assert.Equal(expected, ideal.GroebnerBasis(options));
        });
    }

    private static Polynomial P(string text) => PolynomialParser.Parse(text, Plane);

    private static Ideal Of(params string[] generators) => new(Plane, generators.Select(P));

    private sealed class CancelAfter(int reports, CancellationTokenSource source) : IProgress<ProgressReport>
    {
        private int seen;

        public void Report(ProgressReport value)
        {
            if (Interlocked.Increment(ref seen) == reports)
            {
                source.Cancel();
            }
        }
    }
}
