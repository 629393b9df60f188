"""Beginning a draft, reviewing it and publishing it."""

from __future__ import annotations

from typing import Any

from flask import flash, g, redirect, render_template, request, url_for
from flask.typing import ResponseReturnValue
from flask_wtf import FlaskForm
from wtforms import BooleanField, DateField, FieldList, Form, FormField, HiddenField
from wtforms.validators import Optional

from app.admin.catalog import blueprint
from app.admin.catalog.fields import REQUIRED, UploadForm
from app.billing.errors import Conflict
from app.formats import words
from app.formats.catalog import InvalidFile
from app.models.base import db
from app.models.staff import Permission
from app.services import catalog_drafts, catalog_edits, catalog_releases, catalogs, effects, tenants, work
from app.services.catalog_releases import Release, Schedule
from app.web import access
from app.web.forms import attempt


class RepricingForm(Form):
    plan = HiddenField()
    wanted = BooleanField("Existing subscribers get the new price")
    day = DateField("From", [Optional()], description="Left empty: when the version starts.")


class ScheduleForm(FlaskForm):  # type: ignore[misc]
    effective = DateField(
        "New subscriptions get this version from", [REQUIRED], description="Today means at once."
    )
    plans = FieldList(FormField(RepricingForm))
    reviewed = HiddenField()

    def schedule(self) -> Schedule:
        day = self["effective"].data
        return Schedule(day, {row["plan"]: row["day"] or day for row in self.plans.data if row["wanted"]})


@blueprint.route("/upload", methods=["GET", "POST"])
@access.staff(Permission.BILLING)
def upload() -> ResponseReturnValue:
    form = UploadForm()
    if form.validate_on_submit():
        try:
            catalog_drafts.upload(form.file.data.read())
        except InvalidFile as invalid:
            db.session.rollback()
            form.form_errors.extend(map(str, invalid.problems))
        else:
            work.commit()
            flash("The file is now the draft. Nothing changes for customers until you publish it.", "success")
            return redirect(url_for(".review"))
    page = render_template("admin/catalog/upload.html", form=form, draft=catalog_drafts.stored())
    return page, 422 if form.errors else 200


@blueprint.post("/draft")
@access.staff(Permission.BILLING)
def start_draft() -> ResponseReturnValue:
    catalog_drafts.start_from(catalog_edits.named(catalogs.versions(), request.form["version"], "version"))
    work.commit()
    flash("The draft is a copy of that version.", "success")
    return redirect(url_for(".show"))


@blueprint.route("/discard", methods=["GET", "POST"])
@access.staff(Permission.BILLING)
def discard() -> ResponseReturnValue:
    draft = catalog_drafts.stored()
    if request.method == "GET" and draft:
        return render_template("admin/catalog/discard.html", draft=draft)
    if draft:
        catalog_drafts.discard()
        work.commit()
        flash("The draft is discarded.", "success")
    return redirect(url_for(".show"))


@blueprint.get("/review")
@access.staff(Permission.READ)
def review() -> ResponseReturnValue:
    return _review(catalog_releases.suggested(catalog_drafts.working()))


@blueprint.post("/review")
@access.staff(Permission.BILLING)
def publish() -> ResponseReturnValue:
    """Or, by the other button, only shows the effect of the dates chosen."""
    form = ScheduleForm()
    if not form.validate():
        return _page(form, None)
    if "publish" in request.form:
        with attempt(form):
            try:
                release = catalog_releases.publish(form.schedule(), form.reviewed.data or "")
            except Conflict as conflict:
                db.session.rollback()
                flash(str(conflict), "warning")
            else:
                work.commit()
                start = release.catalog.effective
                when = f"from {words.moment(start, g.zone, g.locale)}" if start > release.now else "now"
                flash(f"Published. The new version is in force {when}.", "success")
                return redirect(url_for(".show"))
    return _page(form, None) if form.errors else _review(form.schedule())


def _review(schedule: Schedule) -> ResponseReturnValue:
    """The form is made anew, because the draft may have come to reprice other plans."""
    if not catalog_drafts.stored():
        flash("There is no draft to review. Change something, or upload a file.", "info")
        return redirect(url_for(".show"))
    names = [plan.name for _, plan in catalog_releases.repriceable(catalog_drafts.working())]
    days = {name: day for name, day in schedule.reprices.items() if name in names}
    own_days = {name: day for name, day in days.items() if day != schedule.effective}
    rows = [{"plan": name, "wanted": name in days, "day": own_days.get(name)} for name in names]
    form = ScheduleForm(formdata=None, effective=schedule.effective, plans=rows)
    with attempt(form):
        release = catalog_releases.prepare(Schedule(schedule.effective, days))
        form.reviewed.data = release.fingerprint
        return _page(form, release)
    return _page(form, None)


def _page(form: ScheduleForm, release: Release | None) -> ResponseReturnValue:
    context: dict[str, Any] = {
        "pairs": {
            new.name: (old, new) for old, new in catalog_releases.repriceable(catalog_drafts.working())
        },
        "subscribers": effects.subscribers(),
        "settings": tenants.settings(),
    }
    if release:
        context["differences"] = release.differences(g.locale)
        context["effect"] = effects.of_version(release.catalog, release.now)
    page = render_template("admin/catalog/review.html", form=form, release=release, **context)
    return page, 422 if form.errors else 200
