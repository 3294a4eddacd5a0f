package org.swarmschool.models.characters;

import static org.swarmschool.sim.Words.tr;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.swarmschool.drawing.Colours;
import org.swarmschool.drawing.Easel;
import org.swarmschool.drawing.Explanation;
import org.swarmschool.drawing.Form;
import org.swarmschool.drawing.Framing;
import org.swarmschool.drawing.Glyphs;
import org.swarmschool.drawing.Note;
import org.swarmschool.drawing.Place;
import org.swarmschool.drawing.Theme;
import org.swarmschool.drawing.Vec3;
import org.swarmschool.sim.Hue;
import org.swarmschool.sim.Moment;
import org.swarmschool.sim.Numbers;

/**
 * Draws the workshop: the swarm's candidates in front, the gallery on the top step, and the best design beside them.
 */
final class CharacterPicture {
    /** Candidates' ids are their indices. The gallery's ids start here, and the best design's id comes last. */
    static final int FIRST_IN_GALLERY = 100;

    static final int CHAMPION = FIRST_IN_GALLERY + CharacterSearch.GALLERY_SIZE;

    /** From a character's middle to its feet. */
    private static final double TALL = 1.16;

    private static final int ACROSS = 5;
    private static final int ON_SHOW = 12;
    private static final double TIER = 2.75;
    private static final Vec3 PODIUM = new Vec3(7.9, 0.5, 1.5);

    private final CharacterSearch shop;
    private final Moment now;
    private final Easel easel;
    private final int chosen;
    private final Map<Form, Glyphs> glyphs = new HashMap<>();

    CharacterPicture(CharacterSearch shop, Moment now, Easel easel) {
        this.shop = shop;
        this.now = now;
        this.easel = easel;
        chosen = easel.selected(CHAMPION + 1).orElse(Glyphs.SCENERY);
    }

    void draw() {
        easel.frame(Framing.of(new Vec3(1.6, 3.6, 1), new Vec3(8.4, 4.9, 1.5), 0, 10)
                .focusedOn(PODIUM.plus(0, 2, 0), 2.6));
        drawStage();
        boolean candidate = chosen >= 0 && chosen < shop.swarm.count();
        boolean exhibit = chosen >= FIRST_IN_GALLERY && chosen < FIRST_IN_GALLERY + shop.gallery.size();
        double[] design = candidate
                ? shop.swarm.position(chosen)
                : exhibit ? shop.gallery.get(chosen - FIRST_IN_GALLERY) : shop.champion;
        String name = candidate
                ? tr("Candidate {0}", chosen)
                : exhibit ? tr("Solution {0}", chosen - FIRST_IN_GALLERY + 1) : tr("Best so far");
        if (candidate && !shop.startsAfresh()) {
            new MovePicture(shop, chosen, now, easel).explain(name);
        } else if (candidate || exhibit || chosen == CHAMPION) {
            describe(design, name, candidate);
        }
        drawPodium(design, name, candidate || exhibit);
        drawCandidates();
        drawGallery();
        for (Constraint senseless :
                shop.constraintSet.senseless().stream().limit(2).toList()) {
            easel.note(new Note.Banner(tr("Left out, because it mixes up colours and widths: {0}", senseless.label())));
        }
        CharacterPanels sheets = new CharacterPanels(shop, easel.theme());
        easel.panel(sheets.checklist(design, name));
        easel.panel(sheets.gallery());
        easel.panel(sheets.race());
        easel.panel(sheets.figure(design, name));
    }

    private void describe(double[] design, String name, boolean candidate) {
        easel.explain(new Explanation(
                name,
                tr(
                        "{0}Violations: {1}. Each number picks one of ten colours or widths.",
                        candidate
                                ? tr("This attempt is over, so the swarm is about to be scattered afresh.") + " "
                                : "",
                        shop.constraintSet.violations(design)),
                List.of("\\text{" + tr("choice") + "} = \\lfloor 10\\,x_j \\rfloor"),
                shop.constraintSet.blueprint().slots.stream()
                        .map(slot -> new Explanation.Term(
                                slot.label(),
                                "x_" + (slot.index() + 1),
                                Hue.INK,
                                Numbers.fixed(design[slot.index()], 2) + " → " + slot.describe(design)))
                        .toList()));
    }

    private void drawPodium(double[] design, String name, boolean borrowed) {
        double scale = 2.3;
        easel.solid(
                new Form().sides(32).rod(PODIUM.plus(0, -PODIUM.y(), 0), PODIUM, 1.6, 1.5),
                easel.theme().stone());
        stand(design, borrowed ? Glyphs.SCENERY : CHAMPION, PODIUM, scale, true);
        easel.label(PODIUM.plus(0, 2.15 * TALL * scale, 0), name, easel.theme().ink());
    }

    /** Two steps and a wall, in greys against which black and yellow both show. */
    private void drawStage() {
        Theme theme = easel.theme();
        easel.scenery(Place.SNOW, new Vec3(1.6, 0, 1), 9, 3.5);
        easel.inDiagram(this::drawWall);
        easel.inScenery(() -> {
            drawIce(5.9, 0, 1.2);
            drawIce(6.2, TIER, -0.62);
        });
        easel.solid(
                new Form()
                        .box(new Vec3(-0.5, TIER / 2, 0.3), new Vec3(5.9, TIER / 2, 0.9))
                        .box(new Vec3(-0.5, TIER, -1.5), new Vec3(6.2, TIER, 0.88)),
                theme == Theme.DARK ? theme.stone() : 0xFFE4F0FF);
    }

    /** Covers the front of a step with blocks of ice, from height {@code foot} upwards, at depth {@code z}. */
    private void drawIce(double half, double foot, double z) {
        boolean day = easel.theme() == Theme.LIGHT;
        Form blocks = new Form();
        for (int row = foot > 0 ? -4 : 0; row < 4; row++) {
            double low = foot + row * TIER / 4 + 0.02;
            double high = low + TIER / 4 - 0.04;
            for (int i = -(row & 1); i < 14; i += 2) {
                double left = Math.max(-half, half * (i / 7.0 - 1)) - 0.48;
                double right = Math.min(half, half * ((i + 2) / 7.0 - 1)) - 0.52;
                double shade = Math.floorMod(5 * i + 3 * row, 7) / 6.0;
                blocks.colour(
                                day
                                        ? Colours.mix(0xFFD3E4F7, 0xFFE2EEFB, shade)
                                        : Colours.mix(0xFF526E98, 0xFF5C79A4, shade))
                        .patch(
                                new Vec3(left, low, z + 0.02),
                                new Vec3(right, low, z + 0.02),
                                new Vec3(right, high, z + 0.02),
                                new Vec3(left, high, z + 0.02));
            }
        }
        easel.solid(blocks, Colours.WHITE);
    }

    private void drawWall() {
        Theme theme = easel.theme();
        int wall = theme == Theme.DARK ? Colours.mix(theme.grid(), theme.stone(), 0.6) : theme.ground();
        easel.paint(
                new Form()
                        .patch(
                                new Vec3(-6.9, 0, -2.4),
                                new Vec3(11.6, 0, -2.4),
                                new Vec3(9.9, 0, 4),
                                new Vec3(-6.5, 0, 4)),
                theme.grid());
        easel.solid(
                new Form()
                        .patch(
                                new Vec3(-6.9, 0, -2.4),
                                new Vec3(11.6, 0, -2.4),
                                new Vec3(11.6, 7.6, -2.4),
                                new Vec3(-6.9, 7.6, -2.4)),
                wall);
    }

    private void drawCandidates() {
        int count = shop.swarm.count();
        int across = Math.max(ACROSS, (count + 1) / 2);
        double gap = 11.0 / across;
        double scale = Math.min(0.92, gap / 1.9);
        for (int particle = 0; particle < count; particle++) {
            int row = particle / across;
            Vec3 feet = new Vec3((particle % across + 0.5) * gap - 6, row * TIER, 2.6 - 2.3 * row);
            stand(shop.swarm.position(particle), particle, feet, scale, false);

            int violations = (int) shop.swarm.cost(particle);
            easel.label(
                    feet.plus(0.42 * gap, -0.1, 0),
                    Integer.toString(violations),
                    violations == 0 ? easel.colour(Hue.GREEN) : easel.theme().ink());
        }
        easel.key(Note.Swatch.SQUARE, easel.theme().ground(), tr("Candidates, with their violations"));
    }

    private void drawGallery() {
        easel.label(
                new Vec3(-0.5, 2 * TIER + 1.4, -1.5),
                tr("Gallery of solutions"),
                easel.theme().ink());
        for (int i = 0; i < Math.min(ON_SHOW, shop.gallery.size()); i++) {
            stand(shop.gallery.get(i), FIRST_IN_GALLERY + i, new Vec3(i * 1.02 - 6.1, 2 * TIER, -1.5), 0.6, false);
        }
    }

    /** Only the first piece carries the id, so that a character is one agent. */
    private void stand(double[] design, int id, Vec3 feet, double scale, boolean close) {
        int carried = id;
        for (Piece piece : shop.constraintSet.blueprint().pieces) {
            piece.stand(
                    design,
                    carried,
                    feet.plus(0, TALL * scale, 0),
                    scale,
                    close,
                    form -> glyphs.computeIfAbsent(form, easel::glyphs));
            carried = Glyphs.SCENERY;
        }
    }
}
