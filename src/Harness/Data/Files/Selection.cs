using Slog.Harness.Data.Tables;
using Slog.Harness.Specs;
using Slog.Harness.Specs.Yaml;
using Slog.Solvers.Kernels;
using Slog.Solvers.Options;

namespace Slog.Harness.Data.Files;

/// <summary>Takes the response, predictors and rows that the settings ask for from a table, and refuses whatever in them is no number.</summary>
internal sealed class Selection(Table table, Settings settings, Spelling spell)
{
    private const int MostFaults = 10;

    private readonly ColumnNames names = new(table);
    private readonly List<string> notices = [.. table.Notices];

    /// <summary>Without a response in the settings, y is zero.</summary>
    public (RawData Data, IReadOnlyList<string> Notices) Take()
    {
        int? response = settings.TryGet(TableOptions.Response, out var responseName) ? ResponseColumn(responseName) : null;
        var predictors = PredictorColumns(response);
        var terms = names.Terms(predictors);
        List<Used> used = [.. predictors.Select((column, j) => new Used(table.Columns[column], terms[j], IsResponse: false))];
        if (response is { } y)
        {
            used.Insert(0, new(table.Columns[y], table.Columns[y].Name, IsResponse: true));
        }

        Refuse(used.Select(column => ShapeFault(column, used[0])));
        var rows = ChosenRows(used);
        Refuse(used.Select(column => CellFault(column, rows)));
        rows = CompleteRows(used, rows);
        notices.AddRange(used.Select(Notice).OfType<string>().Take(MostFaults));

        var x = Matrix.Zeros(rows.Length, terms.Length);
        var values = new double[rows.Length];
        foreach (var (position, column) in used.Index())
        {
            var from = column.Cells.Values.Span;
            var to = column.IsResponse ? values : x.Column(position - (used.Count - terms.Length));
            for (var i = 0; i < rows.Length; i++)
            {
                // Adding zero turns −0 into 0, so that both have one fingerprint.
                to[i] = from[rows[i]] + 0.0;
            }
        }

        return (new(x, values) { Terms = terms, ResponseName = response is null ? "y" : used[0].Term }, notices);
    }

    private static void Refuse(IEnumerable<string?> faults)
    {
        string[] found = [.. faults.OfType<string>()];
        if (found.Length > 0)
        {
            var more = found.Length > MostFaults ? $"\n… and {found.Length - MostFaults} more columns" : "";
            throw new InputException(string.Join('\n', found.Take(MostFaults)) + more);
        }
    }

    private int ResponseColumn(string name) => names.One(name, "response") is var columns && columns is [var only]
        ? only
        : throw new InputException($"{table.Source}: the response {Names.Quote(name)} has several columns; name one of {Quoted.List(names.Terms(columns))}");

    private List<int> PredictorColumns(int? response)
    {
        var isChosen = settings.TryGet(TableOptions.Predictors, out var chosen);
        var dropped = settings.TryGet(TableOptions.Drop, out var drop) ? names.Split(drop).SelectMany(name => names.All(name, "column to drop")) : [];
        var columns = (isChosen ? names.Split(chosen!).SelectMany(name => names.One(name, "predictor")) : Enumerable.Range(0, table.Columns.Count))
            .Except(dropped).Where(column => column != response).ToList();
        if (!isChosen && columns.FindAll(column => table.Columns[column].IsRowNames) is { Count: > 0 } labels)
        {
            notices.Add($"{table.Source}: left out {Quoted.List(labels.Select(column => table.Columns[column].Name))}, which holds row names");
            columns = [.. columns.Except(labels)];
        }

        return columns.Count > 0 ? columns : throw new InputException($"{table.Source}: no predictors are left; the columns are {Quoted.List(table.Columns.Select(column => column.Name))}");
    }

    private string? ShapeFault(Used column, Used first) =>
        column.Cells.Fault is { } fault ? $"{table.Source}: {column} {fault}; {LeaveOut(column)}"
        : first.Cells.Fault is null && column.Cells.Values.Length != first.Cells.Values.Length
            ? $"{table.Source}: {column} has {column.Cells.Values.Length} values, but {first} has {first.Cells.Values.Length}; choose with {spell(TableOptions.Predictors, "NAME")}"
            : null;

    private int[] ChosenRows(List<Used> used)
    {
        var count = used[0].Cells.Values.Length;
        if (settings.TryGet(TableOptions.Rows, out var text))
        {
            var ranges = RowRanges.Parse(text)!;
            return ranges[^1].Last <= count
                ? [.. ranges.SelectMany(range => Enumerable.Range(range.First - 1, range.Last - range.First + 1))]
                : throw new InputException($"{table.Source}: {spell(TableOptions.Rows, text)} asks for row {ranges[^1].Last}, but there are only {count}");
        }

        if (TotalsRow.Evidence(table, [.. used.Select(column => column.Cells)]) is { } evidence)
        {
            throw new InputException(
                $"{table.Place(count - 1)}: the last row {evidence}; " +
                $"leave it out with {spell(TableOptions.Rows, $"1-{count - 1}")}, or keep it with {spell(TableOptions.Rows, $"1-{count}")}");
        }

        return [.. Enumerable.Range(0, count)];
    }

    private string? CellFault(Used column, int[] rows)
    {
        var values = column.Cells.Values.Span;
        int missing = 0, firstMissing = 0;
        foreach (var row in rows)
        {
            if (double.IsNaN(values[row]) && column.Cells.TextAt(row) is { } text)
            {
                return $"{table.Place(row)}: {column} holds text, {Names.Quote(text)}; make it a number, or {LeaveOut(column)}";
            }

            if (Math.Abs(values[row]) > DataLimits.Magnitude)
            {
                return $"{table.Place(row)}: {column} holds {values[row]}, beyond the limit of ±{DataLimits.Magnitude}; mend it, or {LeaveOut(column)}";
            }

            if (double.IsNaN(values[row]) && missing++ == 0)
            {
                firstMissing = row;
            }
        }

        if (column.Cells.DecimalDoubt is { } doubt)
        {
            return $"{table.Place(doubt.Row)}: {column} {doubt.Cause}; use one mark, and name it with {spell(TableOptions.Decimal, "point")} or {spell(TableOptions.Decimal, "comma")}";
        }

        return missing == 0 ? null
            : missing == rows.Length ? $"{table.Source}: {column} has no values; {LeaveOut(column)}"
            : settings.Get(TableOptions.DropIncomplete) ? null
            : $"{table.Place(firstMissing)}: {column} has a missing value{(missing > 1 ? $", and {missing - 1} more below" : "")}; drop incomplete rows with {spell(TableOptions.DropIncomplete)}";
    }

    private int[] CompleteRows(List<Used> used, int[] rows)
    {
        var isIncomplete = new bool[used[0].Cells.Values.Length];
        foreach (var column in used)
        {
            var values = column.Cells.Values.Span;
            foreach (var row in rows)
            {
                isIncomplete[row] |= double.IsNaN(values[row]);
            }
        }

        var complete = Array.FindAll(rows, row => !isIncomplete[row]);
        if (complete.Length < rows.Length)
        {
            notices.Add($"{table.Place(isIncomplete.IndexOf(true))}: dropped for a missing value; {complete.Length} of {rows.Length} rows are complete");
        }

        var hint = rows.Length == 1 && settings.TryGet(TableOptions.Rows, out var chosen)
            ? $"; {spell(TableOptions.Rows, chosen)} is that row alone, and several are written as 1-40 or \"1-10,15\""
            : "";
        return complete.Length >= 2 ? complete : throw new InputException($"{table.Source}: at least 2 complete rows are needed, but there are {complete.Length}{hint}");
    }

    private string? Notice(Used column)
    {
        var values = column.Cells.Values;
        var countsRows = !column.IsResponse && values.Length > 3 && values.Span[0] is 0 or 1
            && Enumerable.Range(0, values.Length).All(row => values.Span[row] == values.Span[0] + row);
        return column.Cells.Notice is { } notice ? $"{table.Source}: {column} {notice}"
            : countsRows ? $"{table.Source}: {column} only counts the rows; if it is no predictor, {LeaveOut(column)}"
            : null;
    }

    private string LeaveOut(Used column) => column.IsResponse ? "choose another response" : $"leave it out with {spell(TableOptions.Drop, Quoted.Word(column.Term))}";

    private sealed record Used(TableColumn Cells, string Term, bool IsResponse)
    {
        public override string ToString() => $"{(IsResponse ? "the response" : "column")} {Names.Quote(Term)}";
    }
}
