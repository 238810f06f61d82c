package org.draught.workbench.internal.ui;

import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.draught.editor.DesignInput;
import org.draught.editor.Session;
import org.eclipse.core.runtime.SafeRunner;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Widget;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.jspecify.annotations.Nullable;

/** The design that the user is working on: the session of the editor that is on top. UI thread only. */
public final class Current {
    private static final List<Session.Listener> LISTENERS = new CopyOnWriteArrayList<>();
    private static final Session.Listener RELAY =
            changes -> LISTENERS.forEach(listener -> SafeRunner.run(() -> listener.changed(changes)));
    private static @Nullable Session session;

    private Current() {}

    public static Optional<Session> session() {
        return Optional.ofNullable(session);
    }

    public static IWorkbenchPage page() {
        IWorkbenchWindow active = PlatformUI.getWorkbench().getActiveWorkbenchWindow();
        return (active == null ? PlatformUI.getWorkbench().getWorkbenchWindows()[0] : active).getActivePage();
    }

    /** The inputs of a kind among the open tabs. */
    public static <T> List<T> inputs(Class<T> kind) {
        return Stream.of(page().getEditorReferences())
                .map(reference -> reference.getEditor(false))
                .filter(Objects::nonNull)
                .map(IEditorPart::getEditorInput)
                .filter(kind::isInstance)
                .map(kind::cast)
                .toList();
    }

    /** Brings a session's drawing to the top. */
    public static void showDrawing(Session shown) {
        inputs(DesignInput.class).stream()
                .filter(input -> input.session() == shown)
                .forEach(input -> page().activate(page().findEditor(input)));
    }

    /** Opens a tab, or brings it to the top if it is open. */
    public static void open(IEditorInput input, String editorId) {
        try {
            page().openEditor(input, editorId);
        } catch (PartInitException e) {
            throw new IllegalStateException(e);
        }
    }

    /** Tells of the current session's changes, and of every kind of change when another takes its place. */
    public static void follow(Widget owner, Session.Listener listener) {
        Session.Listener guarded = changes -> {
            if (!owner.isDisposed()) {
                listener.changed(changes);
            }
        };
        LISTENERS.add(guarded);
        owner.addDisposeListener(event -> LISTENERS.remove(guarded));
    }

    public static void set(@Nullable Session next) {
        if (session == next) {
            return;
        }
        session().ifPresent(old -> old.removeListener(RELAY));
        session = next;
        StatusLine.clear();
        session().ifPresent(now -> now.addListener(RELAY));
        RELAY.changed(EnumSet.allOf(Session.Change.class));
    }

    /** A field takes its value when it loses the focus, which neither a key nor a menu makes it do. */
    public static void commitTyping() {
        if (Display.getCurrent().getFocusControl() instanceof Text box) {
            box.notifyListeners(SWT.FocusOut, new Event());
        }
    }
}
