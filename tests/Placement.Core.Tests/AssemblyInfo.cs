// Tests of one class run side by side on one instance, so a class keeps nothing that a test changes.
[assembly: Parallelizable(ParallelScope.Children)]
