namespace Radii.Algebra;

/// <summary>The words that have a meaning when Singular 4 starts: keywords, built-in functions, orders and standard procedures.</summary>
internal static class SingularWords
{
    private const string Words =
        " aa alias align am and apply ASSUME attrib bareiss basering betti bigint bigintmat bracket branchTo break breakpoint char"
        + " char_series charstr chinrem cleardenom close coef coeffs complex continue contract convhull create_ring cring crossprod Current"
        + " datetime dbprint def defined deg degBound degree delete denominator det diff dim div division Dp dp Ds ds dump echo eliminate else"
        + " envelope ERROR eval example execute exit export exportto extgcd facstd factmodd factorize farey fetch fglm fglmquot find finduni"
        + " Float for forif fprintf freemodule fres frwalk GCD gcd gen getdump groebner help highcorner hilb hilbRing homog hres ideal if imap"
        + " impart importfrom IN indepSet insert int integer interpolation interred intersect intmat intvec Ip ip is IS jacob janet jet kbase"
        + " keepring kernel kill killattrib koszul kres laguerre lead leadcoef leadexp leadmonom LIB lift liftstd link list listvar load lp"
        + " lres ls ludecomp luinverse lusolve map matrix max maxideal memory min minbase minor minpoly minres mod module modulo monitor"
        + " monomial mpresmat mres mstd mult multBound multiplicity nameof names nc_algebra ncalgebra ncols newline newstruct NF noether not"
        + " npars nres nrows number numerator nvars open oppose opposite option or ord ordstr package pagewidth par par2varRing parameter"
        + " pardeg parstr pause poly polyBucket preimage prime primefactors print printf printlevel proc prune pyobject qhweight QQ qrds qring"
        + " qslimgb quit quot quote quotient quotient1 quotient2 quotient3 quotient4 quotient5 quotientList random rank read real reduce"
        + " regularity repart res reservedName reservedNameList resolution restart resultant RETURN return rightstd ring Ring ring_list"
        + " ringlist rp rs rtimer rvar sba setring short simplex simplify size slimgb smatrix sortvec sprintf sqrfree sres Standard status std"
        + " stdfglm stdhilb string subst system syz tensor test timer Top trace TRACE transpose twostd type typeof univariate uressolve"
        + " vandermonde var variables varstr vdim vector verbose voice waitall waitfirst wedge weight weightKB while whileif wp Wp write Ws ws"
        + " ZZ ";

    public static bool IsReserved(string name) => Words.Contains($" {name} ", StringComparison.Ordinal);
}
