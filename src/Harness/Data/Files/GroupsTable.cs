using System.Globalization;
using Slog.Harness.Data.Tables;
using Slog.Harness.Specs;
using Slog.Harness.Specs.Yaml;
using Slog.Solvers.Problems;

namespace Slog.Harness.Data.Files;

/// <summary>Reads the group lasso's groups from a table of two columns: a predictor's name, and its group's.</summary>
internal static class GroupsTable
{
    /// <summary>Every term needs a group. The table may name other columns too, such as dropped ones.</summary>
    public static Groups Read(string path, IReadOnlyList<string> terms)
    {
        var table = TableFile.Read(path);
        var columns = table.Columns.Count > 2 ? table.Columns.Where(column => !column.IsRowNames).ToList() : table.Columns;
        if (columns is not [var names, var groups] || names.Values.Length != groups.Values.Length)
        {
            throw new InputException(
                $"{path}: groups need two columns under a header, a predictor's name and its group; found {Quoted.List(columns.Select(column => column.Name))}");
        }

        var entries = Enumerable.Range(0, names.Values.Length).Select(row => (Name: Label(names, row), Group: Label(groups, row))).ToLookup(entry => ColumnNames.Loose(entry.Name));
        return Groups.FromLabels([.. terms.Select(GroupOf)]);

        string GroupOf(string term)
        {
            var loose = entries[ColumnNames.Loose(term)];
            var found = (loose.Any(entry => entry.Name == term) ? loose.Where(entry => entry.Name == term) : loose).Select(entry => entry.Group).Distinct().ToList();
            return found is [var group] ? group : throw new InputException(
                $"{path}: the predictor {Names.Quote(term)} must have one group, but has {(found.Count == 0 ? "none; the first line is taken as a header" : Quoted.List(found))}");
        }

        string Label(TableColumn column, int row) => column.TextAt(row) ?? (double.IsNaN(column.Values.Span[row])
            ? throw new InputException($"{table.Place(row)}: column {Names.Quote(column.Name)} has a missing value")
            : column.Values.Span[row].ToString(CultureInfo.InvariantCulture));
    }
}
