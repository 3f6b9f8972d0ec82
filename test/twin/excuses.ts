// Where an answer may differ from the twin's. The checks come in the order of this table, and an
// excuse spares an answer the check that it stands under and all later ones.

const isProblem = ({ headers }) => /^application\/problem\+json/.test(headers['content-type']);

export const EXCUSES = {
  secrecy: {
    'a wrapper is given the finished body, and must itself hide in it what is to be hidden': ({
      wrapper,
      wantsJson,
      value,
    }) => wrapper.seesBody && (!wantsJson || value.inTwin),
    'both fail, but the twin only after its error handlers have had their turn': ({
      wantsJson,
      twin,
      seen,
      value,
      head,
      stringifiesLast,
    }) =>
      !wantsJson &&
      twin.status >= 500 &&
      seen.status >= 500 &&
      ((value.fails && stringifiesLast) || head.failsLast),
  },
  status: {
    "the application's own code is given the iterable, where the twin's is given an array": ({
      value,
      isUnwrapped,
    }) => value.inTwin && !isUnwrapped,
    'a wrapper leaves no value to make another format of, which is an error': ({
      wantsJson,
      isOpaque,
      seen,
    }) => !wantsJson && isOpaque && seen.status === 500,
    'another format can hold a value that JSON fails on': ({ wantsJson, value, twin }) =>
      !wantsJson && value.isBeyondJson && twin.status >= 400,
    'a success is refused to a client that takes no type on offer': ({ accept, twin, seen }) =>
      accept === 'image/png' && twin.status < 300 && seen.status === 406,
    "hooks and schemas that fail for an error's body do so again, or not at all, for a problem": ({
      hasProblems,
      wrapper,
      twin,
      seen,
    }) => hasProblems && wrapper.fails && twin.status >= 400 && seen.status >= 400,
  },
  content: {
    "an error's body is what problems() is there to change": ({ hasProblems, twin, seen }) =>
      hasProblems && twin.status >= 400 && isProblem(seen),
  },
};
