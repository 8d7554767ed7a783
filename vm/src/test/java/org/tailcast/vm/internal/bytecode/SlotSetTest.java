package org.tailcast.vm.internal.bytecode;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SlotSetTest {
  @ParameterizedTest
  @ValueSource(ints = {1, 63, 64, 65, 128, 700})
  void actsAsABitSet(int slots) {
    Random random = new Random(slots);
    List<SlotSet> sets = new ArrayList<>(List.of(SlotSet.empty(slots)));
    List<BitSet> models = new ArrayList<>(List.of(new BitSet()));
    for (int round = 0; round < 1500; round++) {
      int pick = Math.max(0, sets.size() - 1 - random.nextInt(3));
      BitSet model = (BitSet) models.get(pick).clone();
      SlotSet set;
      if (random.nextInt(12) > 0) {
        int slot = random.nextInt(slots);
        set = sets.get(pick).with(slot);
        model.set(slot);
      } else {
        int other = random.nextInt(sets.size());
        set = sets.get(pick).and(sets.get(other));
        model.and(models.get(other));
        assertEquals(model.equals(models.get(pick)), set == sets.get(pick));
      }
      for (int slot = 0; slot < slots; slot++) {
        assertEquals(model.get(slot), set.contains(slot));
      }
      sets.add(set);
      models.add(model);
    }
  }
}
