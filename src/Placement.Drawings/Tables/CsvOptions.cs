using System.Text;

namespace Placement.Drawings.Tables;

/// <summary>What the user states about CSV files where their content leaves it open.</summary>
/// <param name="Encoding">For files without a byte-order mark; null to detect it.</param>
/// <param name="DecimalMark">A point or a comma; null to detect it.</param>
internal sealed record CsvOptions(Encoding? Encoding = null, char? DecimalMark = null);
