// Some tests write a script and run it, which Linux refuses while a process that another thread is starting holds it open.
[assembly: NonParallelizable]
