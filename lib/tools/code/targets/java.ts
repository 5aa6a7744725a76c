import { declarationsOf, hasThreeStates } from '../declarations';
import type { Scalar, StaticField, StaticType, Struct, Union, Variant } from '../declarations';
import type { Member, Model } from '../model';
import { NameSet, pascalCase, wordList } from '../names';
import { escapeUnits, quote } from '../quote';

/** Everything that the code may name. A class of the same name would hide it. */
const IMPORTS = wordList(`
  com.fasterxml.jackson.annotation.JsonAnyGetter com.fasterxml.jackson.annotation.JsonAnySetter
  com.fasterxml.jackson.annotation.JsonAutoDetect
  com.fasterxml.jackson.annotation.JsonAutoDetect.Visibility
  com.fasterxml.jackson.annotation.JsonInclude com.fasterxml.jackson.annotation.JsonProperty
  com.fasterxml.jackson.annotation.JsonValue com.fasterxml.jackson.core.JsonParser
  com.fasterxml.jackson.core.type.TypeReference com.fasterxml.jackson.databind.DeserializationContext
  com.fasterxml.jackson.databind.DeserializationFeature com.fasterxml.jackson.databind.JsonDeserializer
  com.fasterxml.jackson.databind.ObjectMapper com.fasterxml.jackson.databind.annotation.JsonDeserialize
  java.io.IOException java.math.BigDecimal java.math.BigInteger java.util.Collections java.util.List
  java.util.Map java.util.concurrent.atomic.AtomicReference`);

const simpleName = (path: string): string => path.slice(path.lastIndexOf('.') + 1);

export const reserved = [
  ...IMPORTS.map(simpleName),
  ...wordList(
    'Boolean Class Converter Deserializer Double Exception Integer Long Object Override String System',
  ),
];

/** And `class`, as every object already has `getClass`. */
const KEYWORDS = wordList(`
  abstract assert boolean break byte case catch char class const continue default do double else enum
  extends false final finally float for goto if implements import instanceof int interface long native
  new null package private protected public return short static strictfp super switch synchronized this
  throw throws transient true try void volatile while`);

const SCALARS: Record<Scalar, string> = {
  boolean: 'Boolean',
  string: 'String',
  integer: 'Long',
  'big-integer': 'BigInteger',
  float: 'Double',
  decimal: 'BigDecimal',
  unknown: 'Object',
};
const PRIMITIVES = ['boolean', 'integer', 'float'];

const TOKENS: Record<Variant, string[]> = {
  Array: ['START_ARRAY'],
  Bool: ['VALUE_TRUE', 'VALUE_FALSE'],
  Number: ['VALUE_NUMBER_INT', 'VALUE_NUMBER_FLOAT'],
  Object: ['START_OBJECT'],
  String: ['VALUE_STRING'],
};

/** Jackson goes by the fields alone, as it would take `getAB` and `getAb` for one property. */
const FIELDS_ONLY =
  '@JsonAutoDetect(getterVisibility = Visibility.NONE, setterVisibility = Visibility.NONE)';

/** One file has one public class, which has the file's name. */
export function write(model: Model): string {
  const { root, structs, unions } = declarationsOf(model, reserved, (record) =>
    record === listedRecordOf(model) ? model.name : record.name,
  );
  const classes = [
    ...structs.map((struct) => classOf(struct, struct.name === model.name)),
    ...unions.map(unionOf),
    converterOf(typeOf(root.type)),
  ].join('\n\n');
  const words = new Set(classes.match(/\w+/g));
  const imports = IMPORTS.filter((path) => words.has(simpleName(path)));
  const header = imports.map((path) => `import ${path};`).join('\n');
  return ['// Needs jackson-databind 2.\npackage io.quicktype;', header, classes].join('\n\n');
}

/** Java has no type alias, so in a list of records it is the record that takes the root's name. */
function listedRecordOf({ root: [list] }: Model): Member | undefined {
  return list && 'items' in list && list.items.length === 1 ? list.items[0] : undefined;
}

function classOf({ name, fields }: Struct, isPublic: boolean): string {
  const names = new NameSet(KEYWORDS);
  const named = fields.map((field) => {
    const wanted = pascalCase(field.key, 'Field').replace(/^./, (first) => first.toLowerCase());
    return { ...field, name: names.take(wanted, `${wanted}Value`) };
  });
  const parts = [named.flatMap(fieldOf), ...named.map(accessorsOf)];
  const body = parts.map((lines) => lines.map((line) => `    ${line}`).join('\n')).join('\n\n');
  return `${FIELDS_ONLY}\n${isPublic ? 'public ' : ''}class ${name} {\n${body}\n}`;
}

type NamedField = StaticField & { name: string };

function fieldOf(field: NamedField): string[] {
  return [
    hasThreeStates(field) && '/** Null if the key is missing; holds null if its value is null. */',
    field.key !== '' && `@JsonProperty(${quote(field.key, escapeUnits)})`,
    field.key !== '' && field.optional && '@JsonInclude(JsonInclude.Include.NON_NULL)',
    `private ${fieldTypeOf(field)} ${field.name};`,
  ].filter((line) => line !== false);
}

function accessorsOf(field: NamedField): string[] {
  const { name } = field;
  const type = fieldTypeOf(field);
  const property = name.replace(/^./, (first) => first.toUpperCase());
  const accessors = [
    `public ${type} get${property}() { return ${name}; }`,
    `public void set${property}(${type} value) { this.${name} = value; }`,
  ];
  if (field.key !== '') return accessors;
  // To Jackson, an empty name means the field's own.
  const unlessMissing = field.optional ? `${name} == null ? Collections.emptyMap() : ` : '';
  return [
    ...accessors,
    '@JsonAnyGetter',
    `private Map<String, Object> writeEmptyKey() { return ${unlessMissing}Collections.singletonMap("", ${name}); }`,
    '@JsonAnySetter',
    `private void readEmptyKey(String key, ${type} value) { if (key.isEmpty()) this.${name} = value; }`,
  ];
}

function fieldTypeOf(field: StaticField): string {
  const type = typeOf(field.type);
  if (hasThreeStates(field)) return `AtomicReference<${type}>`;
  const isPrimitive = !field.optional && !field.nullable && PRIMITIVES.includes(field.type.kind);
  return isPrimitive ? type.toLowerCase() : type;
}

function unionOf({ name, variants }: Union): string {
  const members = variants.map((variant) => ({
    field: `${variant.name.toLowerCase()}Value`,
    type: typeOf(variant.type),
    tokens: TOKENS[variant.name],
  }));
  const cases = members.flatMap(({ field, type, tokens }) => [
    ...tokens.map((token) => `case ${token}:`),
    `    union.${field} = parser.readValueAs(new TypeReference<${type}>() {});`,
    '    return union;',
  ]);
  return `/** One of the fields is set. */
@JsonDeserialize(using = ${name}.Deserializer.class)
class ${name} {
${members.map(({ field, type }) => `    public ${type} ${field};`).join('\n')}

    @JsonValue
    public Object value() {
${members.map(({ field }) => `        if (${field} != null) return ${field};`).join('\n')}
        return null;
    }

    static class Deserializer extends JsonDeserializer<${name}> {
        @Override
        public ${name} deserialize(JsonParser parser, DeserializationContext context) throws IOException {
            ${name} union = new ${name}();
            switch (parser.currentToken()) {
${cases.map((line) => `                ${line}`).join('\n')}
                default:
                    return (${name}) context.handleUnexpectedToken(${name}.class, parser);
            }
        }
    }
}`;
}

function converterOf(root: string): string {
  return `class Converter {
    private static final ObjectMapper mapper =
            new ObjectMapper().disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES);

    public static ${root} fromJsonString(String json) throws IOException {
        return mapper.readValue(json, new TypeReference<${root}>() {});
    }

    public static String toJsonString(${root} value) throws IOException {
        return mapper.writeValueAsString(value);
    }
}`;
}

function typeOf(type: StaticType): string {
  if ('name' in type) return type.name;
  if (!('items' in type)) return SCALARS[type.kind];
  const items = typeOf(type.items.type);
  return type.kind === 'array' ? `List<${items}>` : `Map<String, ${items}>`;
}
