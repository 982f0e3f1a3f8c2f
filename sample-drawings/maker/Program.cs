using Placement.Samples;

if (args is not [string folder] || !Directory.Exists(folder))
{
    Console.Error.WriteLine("Give the folder to write the samples to: dotnet run --project sample-drawings/maker -- sample-drawings");
    return 2;
}

foreach ((string name, Func<byte[]> make) in Catalogue.Files)
{
    string path = Path.Combine(folder, name);
    File.WriteAllBytes(path, make());
    Console.WriteLine(path);
}

return 0;
