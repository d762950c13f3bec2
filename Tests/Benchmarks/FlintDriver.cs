namespace Radii.Benchmarks;

/// <summary>A C program that does to a <see cref="PolynomialWork"/> file with FLINT what that class does with Radii.</summary>
internal static class FlintDriver
{
    private const string Source = """
        #include <stdio.h>
        #include <stdlib.h>
        #include <string.h>
        #include <sys/resource.h>
        #include <time.h>
        #include <flint/fmpz_mpoly.h>
        #include <flint/fmpz_mpoly_factor.h>
        #include <flint/nmod_mpoly.h>
        #include <flint/nmod_mpoly_factor.h>

        #ifdef MODULAR
        #define F(name) nmod_mpoly_##name
        #else
        #define F(name) fmpz_mpoly_##name
        #endif

        static F(ctx_t) ring;
        static slong count;

        static char *next_line(FILE *file) {
            char *line = NULL;
            size_t room = 0;
            ssize_t length = getline(&line, &room, file);
            if (length <= 1) return NULL;
            line[length - 1] = 0;
            return line;
        }

        static double seconds(void) {
            struct timespec now;
            clock_gettime(CLOCK_PROCESS_CPUTIME_ID, &now);
            return now.tv_sec + 1e-9 * now.tv_nsec;
        }

        static double mebibytes(void) {
            struct rusage usage;
            getrusage(RUSAGE_SELF, &usage);
        #ifdef __APPLE__
            return usage.ru_maxrss / 1048576.0;
        #else
            return usage.ru_maxrss / 1024.0;
        #endif
        }

        static ulong value(F(t) f, ulong first, nmod_t modulus) {
            ulong *point = malloc(count * sizeof(ulong));
            for (slong i = 0; i < count; i++) point[i] = first + i;
        #ifdef MODULAR
            return F(evaluate_all_ui)(f, point, ring);
        #else
            return F(evaluate_all_nmod)(f, point, ring, modulus);
        #endif
        }

        int main(int argc, char **argv) {
            FILE *file = fopen(argv[1], "r");
            char *operation = next_line(file), *line;
            nmod_t modulus;
            nmod_init(&modulus, atol(next_line(file)));
            double least_seconds = atof(argv[2]);
            const char *names[1000];
            for (char *name = strtok(next_line(file), " "); name; name = strtok(NULL, " ")) names[count++] = name;
        #ifdef MODULAR
            F(ctx_init)(ring, count, ORD_LEX, modulus.n);
        #else
            F(ctx_init)(ring, count, ORD_LEX);
        #endif
            F(t) in[16], result;
            int given = 0;
            for (; (line = next_line(file)); given++) {
                F(init)(in[given], ring);
                if (F(set_str_pretty)(in[given], line, names, ring)) return 1;
            }

            double before = mebibytes(), peak = 0, best = 1e30, total = 0;
            if (!strcmp(operation, "Quotient") || !strcmp(operation, "Gcd")) {
                for (int i = 1; i < given; i++) F(mul)(in[i], in[i], in[0], ring);
            }
            if (!strcmp(operation, "Factors")) {
                for (int i = 1; i < given; i++) F(mul)(in[0], in[0], in[i], ring);
            }

            F(factor_t) factors;
            F(factor_init)(factors, ring);
            F(init)(result, ring);
            for (long batch = 1; total < least_seconds; batch += best * batch < 1e-3 ? batch : 0) {
                double start = seconds();
                for (long i = 0; i < batch; i++) {
                    F(clear)(result, ring);
                    F(init)(result, ring);
                    int done = 1;
                    if (!strcmp(operation, "Product")) F(mul)(result, in[0], in[1], ring);
                    else if (!strcmp(operation, "Quotient")) done = F(divides)(result, in[1], in[0], ring);
                    else if (!strcmp(operation, "Gcd")) done = F(gcd)(result, in[1], in[2], ring);
                    else if (!strcmp(operation, "Factors")) done = F(factor)(factors, in[0], ring);
                    else done = F(pow_ui)(result, in[0], F(get_term_coeff_ui)(in[1], 0, ring), ring);
                    if (!done) return 1;
                }
                double spent = seconds() - start;
                total += spent;
                best = FLINT_MIN(best, spent / batch);
                peak = peak ? peak : mebibytes();
            }

            printf("%.12f %f\n", best, peak - before);
            for (slong i = 0; i < FLINT_MAX(factors->num, 1); i++) {
                F(struct) *f = factors->num ? factors->poly + i : result;
                printf("%ld %lu %lu\n", f->length, value(f, 2, modulus), value(f, 1001, modulus));
            }
            return 0;
        }
        """;

    /// <summary>Compiles the program for the integers or for prime fields, and gives its path; null without gcc or FLINT.</summary>
    public static string? Compile(Bench bench, bool modular)
    {
        string program = bench.PathOf(modular ? "flint-modular" : "flint-integer");
        if (!File.Exists(program))
        {
            string source = bench.Write("flint.c", Source);
            try
            {
                new Job("gcc", "-O1", modular ? "-DMODULAR" : "-DINTEGER", source, "-o", program, "-lflint", "-lgmp").Run();
            }
            catch (BenchmarkException)
            {
                return null;
            }
        }

        return program;
    }
}
