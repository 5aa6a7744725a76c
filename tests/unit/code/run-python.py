"""Reads cases from stdin. For each: does the code dump its sample back, and refuse the broken?"""

import json
import sys
import types
import typing


def fits(value, hint):
    origin, parts = typing.get_origin(hint), typing.get_args(hint)
    if origin in (typing.Union, types.UnionType):
        return any(fits(value, part) for part in parts)
    if origin is list:
        return type(value) is list and all(fits(item, parts[0]) for item in value)
    if origin is dict:
        return type(value) is dict and all(fits(item, parts[1]) for item in value.values())
    if typing.is_typeddict(hint):
        hints = typing.get_type_hints(hint)
        return (
            type(value) is dict
            and hint.__required_keys__ <= value.keys() <= hints.keys()
            and all(fits(item, hints[key]) for key, item in value.items())
        )
    return hint is typing.Any or type(value) is hint


def round_trip(language, module, text):
    data = json.loads(text)
    if language == "typeddict":
        return data if fits(data, module.Root) else None
    if language == "pydantic":
        try:
            value = module.Root.model_validate_json(text, strict=True)
        except ValueError:
            return None
        return json.loads(value.model_dump_json(by_alias=True, exclude_unset=True))
    if hasattr(module, "from_data"):
        return module.to_data(module.from_data(data))
    return module.Root.from_dict(data).to_dict()


results = []
for case in json.loads(sys.stdin.buffer.read()):
    module = sys.modules["generated"] = types.ModuleType("generated")
    exec(case["code"], module.__dict__)
    results.append(
        [round_trip(case["language"], module, text) == json.loads(text) for text in case["texts"]]
    )
print(json.dumps(results))
