"""Tags, on every kind of object that takes them."""

from __future__ import annotations

from typing import Any

from flask import request
from marshmallow import fields

from app.api.base import Json, Routes, Schema, location, read_json
from app.billing.errors import Refusal
from app.models.staff import Permission
from app.models.tags import ObjectType
from app.services import tags, work
from app.web import access

blueprint = Routes("tags")

OWNERS = {f"{type.lower()}s": type for type in ObjectType}
OWNER = f"/<any({', '.join(OWNERS)}):kind>/<id>"


class TagSchema(Schema):
    tagId = fields.String()
    objectType = fields.String()
    objectId = fields.String()
    tagDefinitionId = fields.String()
    tagDefinitionName = fields.String()


def _tags_of(id: str) -> list[Json]:
    known = tags.definitions()
    return [
        {
            "tagId": tag.id,
            "objectType": tag.object_type,
            "objectId": id,
            "tagDefinitionId": tag.definition_id,
            "tagDefinitionName": known[tag.definition_id].name,
        }
        for tag in tags.on(id)
    ]


@blueprint.post(f"{OWNER}/tags")
@access.api(Permission.BILLING)
@blueprint.response(201, TagSchema(many=True))
def add_tags(kind: str, id: str) -> Any:
    """Put tags on an object. The body lists the ids of their definitions."""
    wanted = read_json(request.get_data())
    if not isinstance(wanted, list) or not all(isinstance(each, str) for each in wanted):
        raise Refusal("Send a JSON list of tag definition ids.")
    for definition_id in wanted:
        tags.set_tag(OWNERS[kind], id, definition_id)
    work.commit()
    return _tags_of(id), location(f"/{kind}/{id}/tags")


@blueprint.delete(f"{OWNER}/tags")
@access.api(Permission.BILLING)
@blueprint.query(tagDef=fields.List(fields.String(), required=True))
@blueprint.response(204)
def remove_tags(query: Json, kind: str, id: str) -> None:
    """Take tags off an object."""
    for definition_id in query["tagDef"]:
        tags.set_tag(OWNERS[kind], id, definition_id, present=False)
    work.commit()
