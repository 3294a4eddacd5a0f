package org.swarmschool.lesson;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.function.Supplier;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.swarmschool.drawing.Camera;
import org.swarmschool.drawing.Vec3;
import org.swarmschool.files.Damage;
import org.swarmschool.files.TextFile;
import org.swarmschool.models.AnySettings;
import org.swarmschool.models.Catalogue;
import org.swarmschool.models.Model;
import org.swarmschool.sim.BadInput;
import org.swarmschool.sim.Dice;
import org.swarmschool.sim.Effect;
import org.swarmschool.sim.Run;

class SetupFileTest {
    @Property(tries = 100, seed = "1")
    void anySetupReadsBackExactly(@ForAll long seed) {
        Dice dice = new Dice(seed, 0);
        Supplier<Run> anyRun = () -> {
            Model<?> model = Catalogue.MODELS.get(dice.below(Catalogue.MODELS.size()));
            return model.run(
                            model.presets()
                                    .get(dice.below(model.presets().size()))
                                    .id(),
                            seed)
                    .with(AnySettings.of(model.parameters(), dice))
                    .branchedAt(
                            1 + dice.below(99),
                            AnySettings.of(model.parameters(), dice).only(each -> each.effect() == Effect.LIVE));
        };
        Camera camera = new Camera(
                Camera.Mode.TOP, dice.between(-180, 180), dice.next(), 1 + dice.next(), new Vec3(dice.next(), 0, -1));
        Setup setup = new Setup(
                anyRun.get(),
                dice.next() < 0.5 ? Optional.of(anyRun.get()) : Optional.empty(),
                dice.below(500),
                camera,
                dice.below(5) - 1);
        assertThat(SetupFile.parse(SetupFile.text(setup), "test")).isEqualTo(setup);
    }

    /** A file as version 1 wrote it. It must open like this in every later release. */
    @Test
    void versionOneOpensWhole() {
        Setup setup = SetupFile.parse("""
                {"format": "swarmschool-setup", "version": 1, "model": "boids", "preset": "eight-1", "seed": -4,
                 "set": {"cohesion": 6.5, "network": true, "trails": "world", "starts": "1,2,3,0,0,0"},
                 "changes": [{"step": 200, "set": {"alignmentOn": false}}],
                 "twin": {"model": "crowd", "preset": "trap"},
                 "step": 300, "camera": {"mode": "side", "turn": 30, "tilt": 5, "zoom": 1.2, "pan": [0, 1, 0]},
                 "agent": 7}
                """, "test");
        Model<?> boids = Catalogue.model("boids");
        Run run = boids.run("eight-1", -4)
                .with(boids.edit("cohesion=6.5", "network=true", "trails=world", "starts=1,2,3,0,0,0"))
                .branchedAt(200, boids.edit("alignmentOn=false"));
        assertThat(setup)
                .isEqualTo(new Setup(
                        run,
                        Optional.of(Catalogue.model("crowd").run("trap", -4)),
                        300,
                        new Camera(Camera.Mode.SIDE, 30, 5, 1.2, Vec3.UP),
                        7));
    }

    @Test
    void aChangeThatWouldRestartTheRunIsRefused() throws IOException {
        String text = Examples.block("setups.md", "json").replace("\"alignmentOn\": false", "\"count\": 9");
        assertThatThrownBy(() -> SetupFile.parse(text, "f.json"))
                .hasMessageContaining("f.json, at $.changes[0].set: count cannot change during a run");
    }

    @Test
    void damagedFilesGiveASetupOrAMessage() throws IOException {
        byte[] sound = Examples.block("setups.md", "json").getBytes(StandardCharsets.UTF_8);
        int refused = 0;
        for (int seed = 0; seed < 2000; seed++) {
            try {
                SetupFile.parse(TextFile.decode(Damage.to(sound, seed)), "f.json");
            } catch (BadInput e) {
                assertThat(e.getMessage()).startsWith("f.json").doesNotContain("Exception");
                refused++;
            }
        }
        assertThat(refused).isGreaterThan(1500);
    }
}
