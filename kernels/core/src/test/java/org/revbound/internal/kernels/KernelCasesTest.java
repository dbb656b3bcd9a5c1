package org.revbound.internal.kernels;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** A kind that no case has would be held to nothing on any back end. */
class KernelCasesTest {
    private static Set<Class<?>> kinds(Stream<?> items) {
        return items.map(Object::getClass).collect(Collectors.toSet());
    }

    @Test
    void everyKindOfKernelHasACase() {
        assertThat(kinds(KernelCases.all().map(KernelCases.Case::kernel)))
                .containsExactlyInAnyOrder(Kernel.class.getPermittedSubclasses());
    }

    @Test
    void everyKindOfOfferHasACaseWithEveryKindOfGoods() {
        List<Kernel.Revenue> revenues = KernelCases.all()
                .map(KernelCases.Case::kernel)
                .filter(Kernel.Revenue.class::isInstance)
                .map(Kernel.Revenue.class::cast)
                .toList();
        for (Class<?> goods : Goods.class.getPermittedSubclasses()) {
            assertThat(kinds(revenues.stream()
                            .filter(revenue -> goods.isInstance(revenue.goods()))
                            .map(Kernel.Revenue::offer)))
                    .as(goods.getSimpleName())
                    .containsExactlyInAnyOrder(Offer.class.getPermittedSubclasses());
        }
    }
}
