/** The frame around every page. */

import type { ComponentChildren, RefObject, VNode } from "preact";
import { useEffect, useLayoutEffect, useRef } from "preact/hooks";
import { PresenterBar } from "../features/lesson/presenter-controls.tsx";
import { t } from "../platform/language.ts";
import { keepOffline } from "../platform/offline.ts";
import { findPage } from "../state/course.ts";
import { FaultBoundary } from "../ui/fault-boundary.tsx";
import { LoadFailure } from "../ui/warning.tsx";
import { Footer } from "./footer.tsx";
import { Header } from "./header.tsx";
import { loadAfterFirstFigure } from "./late-parts.ts";
import { LoadingNote, UncaughtFault, UpdateOffer } from "./notices.tsx";
import type { ShownPage } from "./router.ts";
import type { Session } from "./session.ts";

export function Shell({ session }: { session: Session }): VNode {
  const main = useRef<HTMLElement>(null);
  return (
    <>
      <button type="button" class="skip" onClick={() => main.current?.focus()}>
        {t("skip")}
      </button>
      <Header session={session} />
      <Main session={session} element={main} />
      <Footer presenter={session.presenter} />
      <LoadingNote session={session} />
      <UpdateOffer session={session} />
      <UncaughtFault reload={() => session.reload()} />
      <PresenterBar presenter={session.presenter} />
    </>
  );
}

function Main({ session, element }: { session: Session; element: RefObject<HTMLElement | null> }): VNode {
  const shown = session.router.shown.value;
  const isLoading = session.router.isLoading.value;
  // The page's own effects come first, so the reader's place wins over the step that the address names.
  useLayoutEffect(() => {
    if (shown) void session.place.returnIn(shown.visit);
  }, [shown?.key]);
  const hasPage = shown !== undefined;
  useEffect(() => {
    if (hasPage) void loadAfterFirstFigure().then(keepOffline);
  }, [hasPage]);
  return (
    <main
      ref={element}
      tabIndex={-1}
      class={session.place.isReturning.value ? "returning" : undefined}
      inert={isLoading}
      aria-busy={isLoading || undefined}
    >
      {shown && <Arrival key={`arrival ${shown.key}`} main={element} isFirst={shown.key === 1} />}
      {shown && (
        <FaultBoundary key={shown.key}>
          <PageView session={session} shown={shown} />
        </FaultBoundary>
      )}
    </main>
  );
}

/** It stands before the page, so that the page can still take the focus or scroll to a place of its own. */
function Arrival({ main, isFirst }: { main: RefObject<HTMLElement | null>; isFirst: boolean }): null {
  useLayoutEffect(() => {
    if (isFirst) return;
    main.current?.focus({ preventScroll: true });
    scrollTo(0, 0);
  }, []);
  return null;
}

function PageView({
  session,
  shown: { id, visit, route, failure },
}: {
  session: Session;
  shown: ShownPage;
}): ComponentChildren {
  const page = findPage(id);
  if (route === undefined || page === undefined) return <LoadFailure failure={failure} />;
  const { presenter, exported } = session;
  return route.view({ page, visit, presenter, exported });
}
