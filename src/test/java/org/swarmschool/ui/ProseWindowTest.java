package org.swarmschool.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import javafx.scene.Node;
import javafx.scene.text.Text;
import org.junit.jupiter.api.Test;
import org.swarmschool.ui.parts.Host;
import org.swarmschool.ui.parts.MarkdownView;

class ProseWindowTest extends WindowTest {
    private final List<Object> opened = new ArrayList<>();

    private void show(String markdown) {
        openWindow(false);
        Host host = (Host) Proxy.newProxyInstance(
                Host.class.getClassLoader(),
                new Class<?>[] {Host.class},
                (proxy, method, arguments) ->
                        method.getName().equals("browse") ? opened.add(arguments[0]) : method.invoke(shell, arguments));
        interact(() -> {
            MarkdownView view = new MarkdownView(host, markdown, Map.of());
            view.setId("tried");
            view.setMaxWidth(300);
            shell.overlays().dialog("Prose", view, () -> {});
        });
        layOut();
    }

    @Test
    void aLinkOpensOnlyOnAClick() {
        show("See [the book](https://example.org/book).");
        moveTo(".web-link");
        assertThat(opened).isEmpty();
        click(".web-link");
        assertThat(opened).containsExactly("https://example.org/book");
    }

    @Test
    void aLongCellLeavesRoomForItsNeighbourAndAListKeepsItsNumbers() {
        show("Urge | Why\n-|-\n**Cohesion** | " + "It holds the flock together. ".repeat(5) + "\n\n3. Third");
        Node word = showing(node("#tried"))
                .filter(each -> each instanceof Text text && text.getText().equals("Cohesion"))
                .findFirst()
                .orElseThrow();
        assertThat(word.getLayoutBounds().getWidth())
                .isGreaterThan(2 * word.getLayoutBounds().getHeight());
        assertThat(words("#tried")).contains("3.");
    }
}
