package com.example.silencer;

import org.draught.drawing.picture.Contour;
import org.draught.drawing.symbol.SymbolBuilder;
import org.draught.drawing.symbol.SymbolProvider;
import org.draught.model.Part;
import org.draught.model.type.Port;
import org.osgi.service.component.annotations.Component;

/** Optional: a length of duct with three splitters in it. */
@Component(service = SymbolProvider.class)
public final class SilencerSymbol implements SymbolProvider {
    @Override
    public boolean draw(Part part, SymbolBuilder builder) {
        if (!part.type().name().equals("silencer")) {
            return false;
        }
        builder.duct(56);
        for (int i = -1; i <= 1; i++) {
            double y = i * builder.width(Port.FROM) / 4;
            builder.plate(Contour.open(8, y, 48, y));
        }
        return true;
    }
}
