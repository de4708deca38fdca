import type { ReactNode } from "react";
import ReactMarkdown from "react-markdown";

/**
 * Raw HTML stays text, and links with unsafe schemes are emptied. Images are left out: they would tell another
 * site who reads the page. Every heading is set at `level`, below the page's own.
 */
export function Markdown({
  level,
  children,
}: {
  readonly level: "h2" | "h4";
  readonly children: string;
}): ReactNode {
  const components = { h1: level, h2: level, h3: level, h4: level, h5: level, h6: level };
  return (
    <div className="markdown">
      <ReactMarkdown components={components} disallowedElements={["img"]}>
        {children}
      </ReactMarkdown>
    </div>
  );
}
