package org.draught.editor.internal;

import java.util.List;
import org.eclipse.ui.actions.ActionFactory;

/** The platform's actions that the application puts in its Edit menu, and that the editor carries out. */
public final class StockActions {
    public static final List<ActionFactory> ALL = List.of(
            ActionFactory.UNDO,
            ActionFactory.REDO,
            ActionFactory.CUT,
            ActionFactory.COPY,
            ActionFactory.PASTE,
            ActionFactory.DELETE,
            ActionFactory.SELECT_ALL,
            ActionFactory.FIND,
            ActionFactory.RENAME);

    private StockActions() {}
}
