using CliTree.Execution;
using Sylvan.Data.Csv;

namespace CliTree.Formats;

/// <summary>Comma-separated rows, through Sylvan. It takes the separator from the header, as spreadsheets in many countries write semicolons.</summary>
internal sealed class CsvRows : ICsvRows
{
    public IEnumerable<string[]> Read(TextReader text)
    {
        using var reader = Translate(() =>
            CsvDataReader.Create(
                text,
                new CsvDataReaderOptions
                {
                    HasHeaders = false,
                    MaxBufferSize = 64 * 1024 * 1024,
                    OwnsReader = false,
                }
            )
        );
        while (Translate(reader.Read))
        {
            yield return [.. Enumerable.Range(0, reader.RowFieldCount).Select(reader.GetString)];
        }
    }

    private static T Translate<T>(Func<T> read)
    {
        try
        {
            return read();
        }
        catch (CsvFormatException failure)
        {
            throw new FormatException("a quote is not closed, or text follows it", failure);
        }
    }
}
