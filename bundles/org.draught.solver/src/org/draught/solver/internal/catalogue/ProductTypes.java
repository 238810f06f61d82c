package org.draught.solver.internal.catalogue;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.draught.model.Part;
import org.draught.model.internal.Spelling;
import org.draught.model.route.RoutePackage;
import org.draught.physics.Section;
import org.draught.physics.units.Quantity;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EModelElement;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EcoreFactory;
import org.eclipse.emf.ecore.EcorePackage;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** Declares a catalogue's products as Ecore classes, from which the palette, forms and files derive. */
final class ProductTypes {
    /** The hint that products share when one may replace another. */
    static final String KIND = "kind";

    private static final String OPENING = "opening";

    private ProductTypes() {}

    static Map<EClass, Product> declare(String catalogue, List<Product> products) {
        EPackage home = EcoreFactory.eINSTANCE.createEPackage();
        home.setName("catalogue");
        home.setNsURI("catalogue:" + catalogue);
        annotate(home, Map.of("provider", catalogue));
        var types = new LinkedHashMap<EClass, Product>();
        for (Product product : products) {
            EClass type = declare(product);
            home.getEClassifiers().add(type);
            types.put(type, product);
        }
        return types;
    }

    /** The share of its travel by which a part is open; 1 if it has no such field. */
    static double opening(Part part) {
        return part.type()
                .field(OPENING)
                .map(field -> part.number(field.attribute(), 1))
                .orElse(1.0);
    }

    private static EClass declare(Product product) {
        EClass type = EcoreFactory.eINSTANCE.createEClass();
        type.setName(Spelling.key(product.name()));
        type.getESuperTypes().add(RoutePackage.Literals.FITTING);
        Section first = product.sizes().get(0).section().orElse(Section.round(1));
        String width = Quantity.BORE.write(first.width());
        annotate(
                type,
                Map.of(
                        "name",
                        product.name(),
                        "label",
                        product.label().isEmpty() ? product.name() : product.label(),
                        "help",
                        (product.help() + " Sizes: " + product.listSizes() + ".").strip(),
                        KIND,
                        product.kind(),
                        "initial",
                        first.isRound()
                                ? "diameter=" + width
                                : "width=" + width + "; height=" + Quantity.BORE.write(first.height())));
        if (product.throttles()) {
            type.getEStructuralFeatures().add(openingAttribute());
        }
        return type;
    }

    private static EAttribute openingAttribute() {
        EAttribute opening = EcoreFactory.eINSTANCE.createEAttribute();
        opening.setName(OPENING);
        opening.setEType(EcorePackage.Literals.EDOUBLE);
        opening.setUnsettable(true);
        annotate(
                opening,
                Map.of(
                        "label",
                        "Opening",
                        "help",
                        "Of the full travel; 0 is shut.",
                        "quantity",
                        "FRACTION",
                        "default",
                        "100 %",
                        "min",
                        "0",
                        "max",
                        "1"));
        return opening;
    }

    private static void annotate(EModelElement owner, Map<String, String> details) {
        details.forEach((key, value) -> EcoreUtil.setAnnotation(owner, "draught", key, value));
    }
}
