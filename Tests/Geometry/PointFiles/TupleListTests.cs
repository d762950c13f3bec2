using Radii.Geometry;

namespace Radii.Tests;

public class TupleListTests
{
    [Theory]
    [InlineData("[[0,0,0],[1.5,0,0],[0,-2,0],[0,0,3]]")]
    [InlineData("[[0, 0, 0], [1.5, 0, 0],\n [0, -2, 0],\n [0, 0, 3]]")]
    [InlineData("{\"vertices\": [\n[\n0,\n0,\n0\n],\n[\n1.5,\n0,\n0\n], [0, -2, 0], [0, 0, 3]]}")]
    [InlineData("array([[ 0.   0.   0. ]\n [ 1.5  0.   0. ]\n [ 0.  -2.   0. ]\n [ 0.   0.   3. ]])")]
    [InlineData("A = (0, 0, 0), B = (3/2, 0, 0)\np[3] = (0, −2, 0) # 3 of 4\nD(0, 0, 3)")]
    [InlineData("A(0; 0; 0) B(1,5; 0; 0) C(0; -2; 0) D(0; 0; 3)")]
    [InlineData("P = [0 0 0; 1.5 0 0; 0 -2 0; 0 0 3];")]
    public void Lists_of_tuples_are_points(string text) =>
        Assert.Equal(Tool.Run("0 0 0\n1.5 0 0\n0 -2 0\n0 0 3", "derive", "-"), Tool.Run(text, "derive", "-"));

    [Theory]
    [InlineData("[[0,0,0],[1,0,0],\n[0,1],[0,0,1]]", 2, "2 fields")]
    [InlineData("[[0,0,0],[1,0,0],\n\n[0,1,NaN],[0,0,1]]", 3, "'NaN'")]
    [InlineData("[[0,0,0],[1,0,0],\n[0,1,0],[0,0", 2, "truncated")]
    public void Faults_have_the_line_of_the_text(string text, int line, string cause)
    {
        InputException fault = Assert.Throws<InputException>(() => PointReader.Parse(text));
        Assert.Equal(line, fault.Line);
        Assert.Contains(cause, fault.Cause, StringComparison.Ordinal);
    }
}
