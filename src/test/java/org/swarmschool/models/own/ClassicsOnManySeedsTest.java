package org.swarmschool.models.own;

import org.junit.jupiter.api.Tag;

@Tag("slow")
class ClassicsOnManySeedsTest extends ClassicsTest {
    @Override
    int seeds(int quick) {
        return 4 * quick;
    }
}
