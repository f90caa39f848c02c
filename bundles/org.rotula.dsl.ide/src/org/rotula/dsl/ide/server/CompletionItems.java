package org.rotula.dsl.ide.server;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionItemKind;
import org.eclipse.lsp4j.CompletionList;
import org.eclipse.lsp4j.InsertTextFormat;
import org.eclipse.lsp4j.InsertTextMode;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.rotula.dsl.ide.answers.Completion;
import org.rotula.dsl.ide.answers.Span;

/** Puts completions into the protocol's form. */
final class CompletionItems {
    private CompletionItems() {}

    /** The services have filtered and ordered them, so the editor is told to ask again and to keep them as they are. */
    static CompletionList of(List<Completion> completions, int caret, Positions positions, boolean snippets) {
        List<CompletionItem> items = new ArrayList<>();
        for (Completion completion : completions) {
            CompletionItem item = new CompletionItem(completion.label());
            item.setKind(kind(completion.kind()));
            item.setDetail(completion.detail());
            item.setSortText(String.format(Locale.ROOT, "%06d", items.size()));
            item.setFilterText(positions.text(completion.edit().offset(), caret) + completion.label());
            TextEdit edit = positions.edit(completion.edit());
            if (snippets && !completion.fields().isEmpty()) {
                item.setInsertTextFormat(InsertTextFormat.Snippet);
                edit.setNewText(snippet(completion));
            } else {
                item.setInsertTextMode(InsertTextMode.AsIs);
            }
            item.setTextEdit(Either.forLeft(edit));
            items.add(item);
        }
        return new CompletionList(true, items);
    }

    /** An editor indents the further lines of a snippet itself. The last one has just the statement's indentation. */
    private static String snippet(Completion completion) {
        String text = completion.edit().text();
        StringBuilder snippet = new StringBuilder();
        int done = 0;
        int number = 1;
        for (Span field : completion.fields()) {
            snippet.append(escaped(text.substring(done, field.offset())));
            snippet.append("${" + number++ + ":" + escaped(text.substring(field.offset(), field.end())) + "}");
            done = field.end();
        }
        snippet.append(escaped(text.substring(done)));
        String last = text.lines().reduce((first, next) -> next).orElse("");
        String indentation =
                last.substring(0, last.length() - last.stripLeading().length());
        return snippet.toString().replaceAll("\\R" + Pattern.quote(indentation), "\n");
    }

    private static String escaped(String text) {
        return text.replaceAll("[\\\\$}]", "\\\\$0");
    }

    private static CompletionItemKind kind(Completion.Kind kind) {
        return switch (kind) {
            case STATEMENT -> CompletionItemKind.Snippet;
            case KEYWORD -> CompletionItemKind.Keyword;
            case UNIT -> CompletionItemKind.Unit;
            case NAME -> CompletionItemKind.Variable;
            case FUNCTION -> CompletionItemKind.Function;
            case CATALOG -> CompletionItemKind.Module;
            case PART -> CompletionItemKind.Value;
            case FACTOR -> CompletionItemKind.Constant;
            case WORD -> CompletionItemKind.EnumMember;
            case FILE -> CompletionItemKind.File;
            case FOLDER -> CompletionItemKind.Folder;
        };
    }
}
