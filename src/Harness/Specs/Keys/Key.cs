using System.Text.Json.Nodes;
using Slog.Solvers.Options;

namespace Slog.Harness.Specs.Keys;

/// <summary>The one declaration of a key. Unknown keys, suggestions and the JSON Schema follow from it.</summary>
/// <param name="Name">In its canonical spelling.</param>
/// <param name="Help">One sentence, which editors show.</param>
/// <param name="Schema">Makes the JSON Schema of its value.</param>
internal sealed record Key(string Name, string Help, Func<JsonObject> Schema)
{
    public bool Required { get; init; }

    /// <summary>One value of the option: read it with <see cref="Fields.TryGet"/> or <see cref="Fields.Get"/>.</summary>
    public static Key Value(Option option) => new(option.Name, option.Help, () => Schemas.Value(option)) { Required = option.Required };

    /// <summary>A value, a list or, for numbers, a range: read it with <see cref="Fields.List"/>.</summary>
    public static Key List(Option option) => new(option.Name, option.Help, () => Schemas.Values(option)) { Required = option.Required };

    /// <summary>A mapping with keys of its own.</summary>
    public static Key Mapping(string name, string help, Section section) => new(name, help, section.Schema);

    /// <summary>A list of such mappings.</summary>
    public static Key Mappings(string name, string help, Section section) => new(name, help, () => Schemas.OneOrMany(section.Schema()));
}
