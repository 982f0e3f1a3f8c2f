// The double has one active drawing, and the tests set environment variables.
[assembly: NonParallelizable]
