// Classes run side by side. The tests of one class take turns, as they may share its folder or its browser.
[assembly: Parallelizable(ParallelScope.Fixtures)]
