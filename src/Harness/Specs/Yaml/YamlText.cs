using YamlDotNet.Core;
using Events = YamlDotNet.Core.Events;

namespace Slog.Harness.Specs.Yaml;

/// <summary>Writes nodes as YAML again, with no comments or aliases.</summary>
internal static class YamlText
{
    public static string Of(Node node)
    {
        using var text = new StringWriter { NewLine = "\n" };
        var emitter = new Emitter(text, EmitterSettings.Default.WithNewLine("\n"));
        emitter.Emit(new Events.StreamStart());
        emitter.Emit(new Events.DocumentStart());
        Emit(node, emitter);
        emitter.Emit(new Events.DocumentEnd(isImplicit: true));
        emitter.Emit(new Events.StreamEnd());
        return text.ToString();
    }

    private static void Emit(Node node, Emitter emitter)
    {
        switch (node)
        {
            case Scalar scalar:
                emitter.Emit(new Events.Scalar(default, default, scalar.IsNull ? "null" : scalar.Text, scalar.IsPlain ? ScalarStyle.Any : ScalarStyle.DoubleQuoted, true, true));
                break;
            case Sequence list:
                emitter.Emit(new Events.SequenceStart(default, default, true, list.Items.All(item => item is Scalar) ? Events.SequenceStyle.Flow : Events.SequenceStyle.Block));
                foreach (var item in list.Items)
                {
                    Emit(item, emitter);
                }

                emitter.Emit(new Events.SequenceEnd());
                break;
            case Mapping mapping:
                emitter.Emit(new Events.MappingStart());
                foreach (var entry in mapping.Entries)
                {
                    Emit(entry.Key, emitter);
                    Emit(entry.Value, emitter);
                }

                emitter.Emit(new Events.MappingEnd());
                break;
        }
    }
}
