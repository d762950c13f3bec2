namespace Radii.Algebra;

/// <summary>A matrix cut down to the rows that matter, and the shapes that they yield.</summary>
internal sealed record TraceStep(MacaulayMatrix Matrix, StepShape Shape)
{
    /// <summary>Adds this step's results to an image that has had all earlier steps; false if they take another shape.</summary>
    public bool Replay(ModularImage image, MatrixReducer reducer)
    {
        int[]? tails = Shape.Harvest(reducer.Reduce(Matrix, image), image.Prime);
        if (tails is not null)
        {
            image.Add(tails);
        }

        return tails is not null;
    }
}
