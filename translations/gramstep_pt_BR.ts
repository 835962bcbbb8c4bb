<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="pt_BR" sourcelanguage="en">
<context>
    <name>Tr</name>
    <message>
        <source>Show the working</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Show the working, one whole stage at a time</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Show the working from this step</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Show the working up to this step</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Write to this file. Its extension chooses the format</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The format</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The layout of PDF and LaTeX</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The paper of a handout</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>--stages cannot be combined with a range of steps.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The first step of the range comes after its last.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A PDF cannot be shown on the terminal. Name a file with -o.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The output could not be written: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The options for that are --stages, --first-step and --last-step.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Grammar</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Options</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Show this help</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 cannot be “%2”. Choose one of: %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 must be a whole number from %2 to %3, not “%4”.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is missing. Try --help.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Show the version</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Usage</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Arguments</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>COMMAND</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Commands</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 lacks its value. Try --help.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” is not expected here. Try --help.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The language of all text</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Context-free grammars, one explained step at a time.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Exit status: 0 done or yes, 1 no, 2 bad input or usage, 3 a budget was reached.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is not enough memory for this.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give the facts about a grammar, or draw its recursion graph</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A grammar file, or - for standard input</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Print a grammar as it was read, or convert it to another format</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Convert a grammar to a normal form, or simplify it</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The method. The first of each goal is its default</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The goal</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The order of the variables, such as A,B,C</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What becomes of the empty word</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A word whose tree follows the steps</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The most symbols that the grammar may grow to</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>--order names %1, which is not a variable of the grammar.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A grammar or a JFLAP automaton</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The topic</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The topic’s method</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The step to begin at</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The word to parse or to follow</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Begin in presentation mode</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The states %1 and %2 have the same id.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Both %1 and %2 are start states, but there can be only one.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The automaton has no states.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The automaton has no start state. In JFLAP, right-click a state such as %1 and choose “Initial”.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A move leaves the state with the id “%1”, but there is no such state.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A move leads from %1 to the state with the id “%2”, but there is no such state.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The label “%1” was read as the empty word. JFLAP itself needs an empty label.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The label “%1” was read as one string, comma included, as JFLAP reads it. For a choice, draw one move for each terminal.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is not a JFLAP file.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The input is larger than the limit of %1 MiB.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file is nested more than %1 levels deep.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is a formatted document, not plain text. Copy the grammar out of it and paste it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is not a text file. It may be a picture or a program.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no such file.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It is a folder, not a file.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>You do not have permission to read it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Its folder does not exist.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The disk is full.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file is read-only.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Its folder is read-only.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cannot read %1. %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cannot write %1. %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file is not UTF-8, so it is read as Windows-1252. If this symbol looks wrong, save it as UTF-8.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A rule of this file has nothing on its left side.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no start variable: no rule has a single variable on its left.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>JFLAP cannot hold a grammar whose start variable has no rules.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>JFLAP has letters for only %1 variables, and this grammar has %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>JFLAP has characters for only %1 terminals, and this grammar has %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is now %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>JFLAP allows only one-character symbols, so some were renamed: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The JSON of this file is damaged: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This JSON is not one grammar, which has “start” and “rules”.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rule %1 of this JSON is not of the form %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is read as several symbols, not as one name.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 must be followed by %2 or %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 must be followed by one variable.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is not a known directive. It is kept, but has no effect.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The empty word adds nothing beside other symbols. Write | before it if it is an alternative.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is read as one variable. Put a space in it if it is two symbols.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Capitals outside angle brackets are read as terminals in this grammar.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is read as a variable without rules. Give it a rule, or put it in quotes if it is a terminal.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The variable %1 has no rules.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is read as the variable %2. Put the brackets in quotes if they are terminals.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 has no rule, so it is read as one terminal. Give it a rule if it is a variable, or put spaces between its symbols.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This character was damaged in copying or saving. Type it again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This quote is not closed. Close it, or put it in quotes if it is a terminal.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is read as a terminal. If it means the empty word, add the line %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is read as a terminal, because it stands beside other symbols. Leave it out if it means the empty word.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is read as a terminal. Write out the alternatives that it stands for.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>/ is read as a terminal. Write | between alternatives.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Inside a rule # is a terminal. A comment needs a line of its own.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is not a known LaTeX command, so its characters are read as terminals.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is read as a terminal: EBNF operators are not expanded. Write rules for repetitions, options and groups.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There are too many errors to list them all.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Write %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A variable is missing before this arrow.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This bar continues a rule, but there is none above it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” has no arrow, so it is read as a title.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This line has no arrow. Write a rule as S -&gt; a, or begin a comment with #.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This %1 is read as a terminal. If it begins another rule, start a new line.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This arrow is read as the start of another rule. Put it in quotes if it is a terminal.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is read as a terminal, because the last rule does not end with it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is read as the end of the rule. Put it in quotes if it is a terminal.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” has no arrow, so it continues the rule above.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The text after // is read as a comment. Put // in quotes if it is a terminal.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>|| is read as a terminal. Write | ε | for an empty alternative.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>|| is read as two bars around an empty alternative. Put it in quotes if it is a terminal.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This left side is read as several symbols. A name with spaces needs angle brackets.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There are no rules. Write a rule like this: S -&gt; a S b | ε</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This JFLAP file holds a grammar, not a finite automaton.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This JFLAP file holds a finite automaton, not a grammar.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This JFLAP file holds a pushdown automaton, which Gramstep does not read.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This JFLAP file holds a Turing machine, which Gramstep does not read.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This JFLAP file holds a regular expression, which Gramstep does not read.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This JFLAP file holds a Mealy or Moore machine, which Gramstep does not read.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This JFLAP file is of the kind “%1”, which Gramstep does not read.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file defines XML entities of its own, which are not allowed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The XML of this file is damaged: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This XML file is not a JFLAP file.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Steps %1 to %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This would take more than %1 pages. Export only the stages, or a range of steps.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The export was cancelled.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>First step</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Previous step</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Next step</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Last step</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Step</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stage</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>en</source>
        <extracomment>The two-letter code of this translation&apos;s language, for web browsers.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This figure is too large for LaTeX. The PDF export shows it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The automaton is large, so only a part of it is drawn.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Every move that is not drawn leads to the dead state %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Every rule has the shape $A → aB$, $A → a$ or $A → ε$, so each gives one piece of a finite automaton.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A rule gives a piece of a finite automaton only if it has the shape $A → aB$, $A → a$ or $A → ε$. So the grammar is first brought to that form, which is type 3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Build only the NFA</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Grammar to automaton</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Start</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stopped</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The automaton grows too large</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The grammar is not regular: %1 has its variable at the beginning, but %2 has it at the end. All rules must keep to the same side.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The grammar is not regular because of %1. A rule needs one variable on the left, and at most one on the right, at its beginning or its end.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This needs a regular grammar</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The language may still be regular, since another grammar may generate it too.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Find its type in the Chomsky hierarchy</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Removing the unit rules would copy too many rules, so the construction stopped.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The subset construction stopped after finding %1 states. An NFA with $n$ states can need $2^n$ sets, and this one has %2. The NFA itself accepts the same words.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Automaton to grammar</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open a finite automaton that JFLAP saved, as a .jff or .jflap file.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Chomsky hierarchy</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>NFA, then DFA</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>NFA only</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Run a word</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>any rule</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>$xAy → xuy$, where $u$ is not empty</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>one variable on the left</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>$A → aB$, $A → a$ or $A → ε$</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Turing machines</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>linear bounded automata</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>pushdown automata</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>finite automata</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Find the type</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Type</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The type of each rule</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The grammar has type %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The type of the language</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>find the shapes that each rule has</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>take the highest type that fits all rules</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the language has that type or a higher one</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Why the type matters</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The higher the type, the less a grammar can describe, and the simpler the machine that recognises its words.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rule</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Why not higher</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Each rule gets the highest type whose shape it has.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Shapes of rules</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Every rule has the shape of type 3, the highest type.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Every rule fits type %1, but %2 does not fit type %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>In all, %n rule(s) must change before the type can rise.</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>Languages and their machines</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Build its automaton</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The language may have a still higher type. It has the type of its best grammar, and that need not be this one.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Type 0: unrestricted</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Type 1: context-sensitive</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Type 2: context-free</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Type 3: regular</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Type 3 needs a terminal before the variable.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Type 3 allows only one variable on the right.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Type 3 needs the variable at the end.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Type 3 allows only one terminal.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Type 2 needs a single variable on the left.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Type 1 needs a variable on the left.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Type 1 lets only the start variable vanish.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Type 1 lets the start variable vanish only if no right side mentions it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Type 1 does not allow a right side that is shorter than the left.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Type 1 replaces one variable and keeps all that stands around it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The grammar is regular, so its language is regular.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The grammar is right-linear: a variable only ever stands at the end of a rule. It can be brought to type 3, so its language is regular.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The grammar is left-linear: a variable only ever stands at the beginning of a rule. It can be brought to type 3, so its language is regular.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The grammar is context-free, so its language is context-free.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The grammar is context-sensitive, so its language is context-sensitive.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The grammar is non-contracting: no rule makes a string shorter, except to give the empty word. It can be brought to type 1, so its language is context-sensitive. Some courses call such a grammar type 1 as it is.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The grammar is unrestricted, so all that is sure is that its language is recursively enumerable: a program can list its words.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Grammars come in four types, by the shape of their rules. The higher the number, the stricter the shape.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>NFA</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Build the NFA</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A state for each variable</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The NFA is complete</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The rule %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>make a state for each variable</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>for each rule</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>$A → aB$: a move from $A$ to $B$ on $a$</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>$A → a$: a move to the extra accepting state</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>$A → ε$: make $A$ accepting</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Why the language stays</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The grammar derives $wA$ exactly when the automaton can read $w$ and be in the state $A$. A derivation can end just where the automaton accepts.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A derivation holds one variable at a time, and the automaton remembers it as its state. Both start in %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Make it deterministic</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 lets a derivation end at %2, so the state %2 is accepting.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 writes %3 and ends the derivation. So reading %3 leads from %2 to the extra accepting state %4.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 writes %3 and goes on with %4. So reading %3 leads from %2 to %4.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No state has two moves on the same terminal, so this automaton never has a choice.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The automaton is not deterministic: from %1, reading %2 may lead to %3 or to %4. It accepts a word if some path ends in an accepting state.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Before</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>After</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Bring the grammar to type 3</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Type 3</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Turn the rules round</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Split %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remove the unit rules of %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>if the grammar is left-linear, turn its rules round</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>split each rule with several terminals</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>replace each $A → B$ by the rules of $B$</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A left-linear grammar writes a word from its end, but an automaton reads from the beginning. So each $A → Bw$ becomes $B → wA$.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A rule without a variable wrote the beginning, so it now belongs to the new start variable %1. The old one is reached last, and gets %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A new derivation uses the rules of an old one in the opposite order, and puts every terminal in the same place.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A move reads one terminal, but %1 writes several. %2 write them one at a time.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Each new variable has only one rule, so a derivation that enters the chain writes just what the old rule wrote.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A derivation follows unit rules only until it takes some other rule. The new rule does all that at once.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 changes nothing, so it goes.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>By unit rules, %1 reaches %2. No rule there is new to %1, so its unit rules simply go.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>By unit rules, %1 reaches %2. It takes over the other rules that it finds there, and so gets %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Automaton</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The automaton reads %1 from left to right, starting in %2. Beside it, the grammar writes the word: one rule for each move.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The grammar was first brought to type 3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Read the word</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Run</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Read %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is accepted</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is rejected</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>begin in the start state</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>for each terminal of the word</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>follow every move that reads it</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>accept if some state reached is accepting</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Why they agree</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The move from %1 to %2 reads %3, just as the rule %4 writes it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The automaton could now be in any state of %1. The derivation follows a path that accepts.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The automaton could now be in any state of %1. The derivation follows a path that gets furthest.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The word ends in the accepting state %1, and %2 ends the derivation.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The word ends in the accepting state %1, and the derivation has no variable left.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The next terminal is %1, but no state of %2 has a move that reads it. So no derivation gives the word.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The word is read, but no state of %1 is accepting. So no derivation gives the word.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Still to read</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>States</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Derivation</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There are too many paths to follow. Try a shorter word.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Algorithm</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>DFA</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Subset construction</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Follow all choices at once</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The DFA is complete</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The moves of %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>begin with the set that holds the start state</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>for each new set and each terminal</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>gather the states that the terminal leads to from the set</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a set accepts if it holds an accepting state</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>After any word, the state of the DFA is the set of all states that the NFA could be in. So the DFA accepts exactly when some path of the NFA does.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Each state of the DFA is a set of states of the NFA: all those that the terminals read so far can lead to. Before the first terminal that is %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A set is accepting if it holds an accepting state of the NFA.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No path of the NFA is left, and no terminal brings one back. So %1 is a dead state: all its moves return to it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The NFA has no moves, so the DFA needs none.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reading %1 leads to %2. This set is new: call it %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reading %1 leads to %2, which is %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The other terminals are treated in the same way.</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>No new set is left, so the DFA has %n state(s).</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>No set holds an accepting state of the NFA, so the language is empty.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>These hold an accepting state of the NFA, and so accept: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>State</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>The table leaves out %n more terminal(s).</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>Each state becomes a variable that generates the words which lead from it to an accepting state. So %1 is the start variable.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Write the rules</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rules</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The grammar is complete</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The accepting state %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The move from %1 to %2 on %3</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>for each move from $p$ to $q$ on $w$</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>add $p → wq$</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>for each accepting state $q$</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>add $q → ε$</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Edit this grammar</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A word may end in %1, so a derivation may end there too: add %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This move reads nothing, so its rule writes nothing: add %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The automaton reads %1 and goes on from %2. The grammar writes %1 and goes on with %2: add %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No state is accepting, so no derivation can end and the language is empty.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The grammar has type 3 and generates exactly the words that the automaton accepts.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The grammar is right-linear and generates exactly the words that the automaton accepts. It does not have type 3, because not every move reads one terminal.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The grammar</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Input</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 (nothing to do)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Result</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>We began with %1 and end with %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>%n rule(s)</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>The outlined rules stand in the way. We change the grammar a step at a time, and it keeps generating the same words.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“Left-recursive exactly when $R_G$ has a cycle” holds only without ε-rules. Here recursion hides behind nullable variables, and only the dashed edges show it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The plan</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Use the method “%1”</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>All of this stage at once: %n step(s).</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>The conversion was cancelled. The steps made so far are kept.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>In the stage “%1” the grammar would grow past %2 symbols. The steps made so far are kept.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The stage “%1” makes more changes than can be recorded. The steps made so far are kept.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No method that is built to stay small fits within this limit.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The method “%1” (%2 %3) stays small on this grammar.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Left recursion remains</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The grammar generates the same words as at the start, except ε.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The grammar generates the same words as at the start.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This rule is from the grammar as it was typed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Made in step %1, “%2”.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Made in step %1, “%2”, from %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Compare methods</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Facts about the grammar</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No rules</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Found so far</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Round %1: %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>none</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>finite</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>infinite</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Facts</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Chomsky type</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Language</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>empty</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Shortest words</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nullable</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Generating</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reachable</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Unit closures</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cycles of $R_G$</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Forms</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>yes</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>no: %n rule(s)</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>%1 (stopped: too large)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 (goal not reached)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Method</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Steps</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Variables</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Size</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Size along the steps</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1: the methods compared</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>All methods keep the language, but their results differ. The size of a grammar is the number of symbols in its rules.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Each substitution can multiply the rules, so the textbook routes can grow exponentially. The polynomial method cannot.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Chomsky normal form</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Greibach normal form</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remove ε-rules</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remove unit rules</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remove useless variables</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Simplify</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remove left recursion</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Left factoring</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Two passes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sipser’s method</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Simplify, then mend</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rule by rule</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Compact</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Recursion graph</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Numbered variables</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Polynomial</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nullable set</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>One by one</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Two sets</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Standard order</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ordered variables</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Immediate recursion only</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Left corners</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Longest prefix</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sipser’s Chomsky normal form</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Almost Greibach normal form</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No ε-rules</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No unit rules</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No useless variables</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Simplified</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No left recursion</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Left-factored</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>In Chomsky normal form every rule is $A → BC$, with two variables, or $A → a$, with one terminal.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>In Sipser’s Chomsky normal form every rule is $A → BC$ or $A → a$, and no body mentions the start variable.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A grammar is almost in Greibach normal form when every body begins with a terminal.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>In Greibach normal form every body is one terminal followed only by variables: $A → aB_1…B_k$, or just $A → a$.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>An ε-rule, $A → ε$, lets a variable vanish.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A unit rule, $A → B$, only swaps one variable for another.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A variable is useless when no derivation of a word uses it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A simplified grammar has no ε-rules, no unit rules and no useless variables.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A variable is left-recursive when it derives a string that begins with itself: $A ⇒^+ Aα$.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A grammar is left-factored when no two alternatives of a variable begin with the same symbol.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The aim is that a rule begins only with a terminal or with a variable that comes later than its own. Then $R_G$ cannot have a cycle.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Order the variables</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>We take the variables in the order %1. Any order works, though the results differ.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Number the variables</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>We rename %1 to %2, so that the names show the order.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Substitute %1 into %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 stands first in %3, and every rule of %1 begins with a terminal by now.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 stands first in %3, but it comes before %2 in the order.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 has no rule, so nothing takes the place of %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Applying %1 there gives only rules that the grammar has already.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Applying %1 there gives %2 instead.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Immediate recursion of %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 begins its own rule. What it makes is %2, followed by %3 any number of times.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>So we start with %1, and a new variable does the repeating: %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 generates nothing</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Every rule of %1 begins with %1 again, so no derivation ever gets rid of it. We remove %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The usual recipe for $X → Xα | β$ needs at least one $β$. Here there is none.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No rule begins with its own variable, but $R_G$ has the cycle %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This method removes only immediate recursion. The other two remove all of it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is a sink</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No edge of $R_G$ leaves %1, so all its rules begin with a terminal.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It stands first in %1. Substituting it there will remove the edges into %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The rest of %1 after %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The new variable %1 means “what is still missing from %2 once we have %3 at its left”.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 stands first in %2. What follows it there comes next, and completes that rule’s variable.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Start %1 from its left corner</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No rule leaves the cycle, so %1 generates nothing. We remove %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Going down the left edge of a tree for %1, we end at %2. Now %1 starts right there, and the new variables supply the rest.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>We remove %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Only variables may follow the first symbol of a body, but %1 does so in %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A terminal may only be a body by itself, but %1 has company in %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 stands for %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The new variable %1 takes its place there, with the single rule %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Its body is one terminal, which the form allows.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Its body is two variables, which the form allows.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It is the one ε-rule that may stay, on a start variable that no body mentions.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is fine</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Terminals of %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A terminal may only be a body by itself, so %1 becomes %2, using %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 already stands for %2, so the rule becomes %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The new variable %1 stands for %2, so the rule becomes %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This body has %1 symbols, and at most two are allowed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 begins with a terminal, and more follows. The new variable %2 stands for that terminal.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is a variable and then a terminal. The new variable %2 stands for that terminal.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 has more than one symbol after its first variable. The new variable %2 stands for all of them.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mend %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>We keep %1, since the rest has a variable already: %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>We keep %1, and a new variable takes the rest: %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Gather the ways out of %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The bodies in %1 do not continue the cycle. Under one variable they will be copied as one.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Factor %1 out of %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The bodies in %1 all begin with %2. We write that once, and put off the choice between them.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nullable variables, round %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Generating variables, round %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reachable variables, round %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A variable is nullable if it can derive ε. First come those with an ε-rule.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A variable is nullable too if one of its bodies has only variables that we know to be nullable.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A variable is generating if it can derive a word. First come those with a body that has no variable.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A variable is generating too if one of its bodies has only terminals and variables that we know to be generating.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A variable is reachable if some derivation from %1 brings it in. First come %1 itself and the variables in its bodies.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A variable is reachable too if it stands in a body of a variable that we know to be reachable.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>We do not add %1: what was deleted once stays deleted, or the method would never end.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The start variable must not stand in any body. A new one, %2, makes sure of that.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>ε is in the language, so one ε-rule has to stay. It cannot belong to %1, which stands in a body and would still vanish there. A new start variable, %2, will keep it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>New start variable %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This round finds nothing new, so the set is complete.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This round finds %1, because of %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The order matters. Removing what generates nothing can cut other variables off, so the reachable ones come second.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No word can be derived from %1. A rule that mentions such a variable can never help, so we remove %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No derivation from %3 brings in %1, so we remove %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remove %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Variants of %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>In %1, %2 can vanish, so we write the rule in every way that leaves some of that out.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Leaving out everything would give %1. That is an ε-rule, so we do not add it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 will stay: it keeps ε in the language, and no body mentions %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Delete %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Wherever %1 could vanish, a variant without it now does the job. So %2 can go.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No body mentions %1, so %2 goes and nothing takes its place.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 goes, so %2 can no longer vanish. We therefore write %3 in every way that leaves out %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Unit closure of %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The unit closure of %1 is %1 itself and all that it can become by unit rules alone.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Following %1 gives %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Replace the unit rules of %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>We delete %1. Instead %2 takes the rules of its closure that are not unit rules.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 goes, so %2 needs the rules of %3 for itself.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 changes nothing in a derivation, so it simply goes.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This step drops the empty word, as you asked. From here on the grammar generates $L − {ε}$.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>That gives no rule that the grammar does not have already.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This adds %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nothing to do</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Already there</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This grammar meets the goal as it is.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The language is empty</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No derivation from %1 ever ends in a word, so the grammar generates nothing, not even ε.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Simplify first</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>On this grammar as typed, the method would leave left recursion behind, because of %1. So we simplify first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The method looks only at the first symbol of each rule. It is sure to work only without ε-rules and without cycles of unit rules.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Split first</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 has so many nullable variables that leaving them out in every way would make too many rules. So we split the long bodies first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It is an ε-rule.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It is an ε-rule, and %1 also stands in a body.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It is a unit rule: its body is a single variable.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The terminal %1 is not alone in the body.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Its body has more than two symbols.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The start variable %1 stands in its body.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It begins with the variable %1, not with a terminal.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The terminal %1 stands after the first symbol.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No word can be derived from %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No derivation of a word brings in %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It begins with its own variable, %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It begins with %1, which can begin with %2 again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What stands before %1 can vanish, and then %2 comes first again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Another alternative of %2 begins with %1 too.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 keeps the empty word in the language. Some courses use a strict definition that excludes this rule, and drop the empty word instead.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1: yes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1: no</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What is wrong</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No edge: no rule begins with a variable.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No cycle, so no left recursion.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The loop at %1 is left recursion.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The cycle %1 is left recursion.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A dashed edge skips nullable variables.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Recursion graph $R_G$</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The graph is large, so this is only a part, without dashed edges.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 comes first in %2 once the nullable variables before it vanish.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 stands first in %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A derivation that used the old rule had to expand its first variable sooner or later. The new rules do both at once.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A new variable gives back exactly what it stands for, so derivations only get longer.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The old rules built the left edge of a tree from the top down. The new ones build the same edge from the bottom up.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>$R_G$ has no cycle, so there is no left recursion.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No rule here begins with a variable.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Every rule is in Chomsky normal form already.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>ε-rules</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>grow the set of nullable variables
if ε must be kept, add a start $S_0$
for each rule
  add its variants without nullable variables
delete the ε-rules</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A derivation that let a variable vanish can use the variant that leaves it out.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no ε-rule to remove.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Unit rules</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>find each variable’s unit closure
for each variable $A$
  swap its unit rules for the closure’s other rules</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A chain of unit rules has to end in some other rule. The first variable now has that rule itself.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no unit rule.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Useless</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>grow the set of generating variables
remove the others, with their rules
grow the set of reachable variables
remove the others, with their rules</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No derivation of a word ever used these rules.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Every variable generates a word and can be reached.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Replace terminals in long bodies</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Terminals</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>for each terminal $a$ in a long body
  put a new variable for $a$ in its place</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No body of two or more symbols has a terminal.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A rule $A → a$ stays as it is. Replacing its terminal would make a unit rule.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Split long bodies</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Split</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>while a rule $X → Y_1Y_2…Y_k$ has $k &gt; 2$
  make it $X → Y_1Z$, with $Z → Y_2…Y_k$</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No body has more than two symbols.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Verdict</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Before we begin</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>remove the ε-rules
remove the unit rules
remove the useless variables</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no ε-rule to remove, no unit rule and no useless variable.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remove the new ε-rules</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Removing left recursion added ε-rules, which Greibach normal form forbids. That is why they are removed a second time.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>if ε must be kept, add a start $S_0$
while there is a rule $A → ε$
  delete it, and add each variant without $A$
  never add back a deleted rule</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>while there is a unit rule
  if it is $A → A$, just delete it
  else swap $A → B$ for the rules of $B$
  never add back a deleted rule</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tidy up</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tidy</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add a new start variable</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>New start</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>add $S_0 → S$ and start from $S_0$</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Replace inner terminals</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>for each terminal $a$ after a first symbol
  put a new variable for $a$ in its place</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No terminal stands after the first symbol of a body.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Every body now begins with a terminal: the grammar is almost in Greibach normal form. That first terminal must stay.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>while long bodies of $X$ begin with some $Y$
  make them $X → YZ$, and give $Z$ their tails</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Splitting comes first here. A body of two symbols has at most three variants, while one with $n$ nullable variables has up to $2^n$.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mend the rules</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mend</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>for each rule, from the top
  if it is $A → BC$ or $A → a$, it is fine
  else put variables for its terminals
    and join its first two until two are left</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>take the first rule that offends
  $A → Bb$ gives $A → BA_1$, $A_1 → b$
  $A → Bβ$ gives $A → BA_1$, $A_1 → β$
  $A → bβ$ gives $A → B_1β$, $B_1 → b$</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Left recursion</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>order the variables $X_1, …, X_n$
for $i = 1$ to $n$
  for $j = 1$ to $i − 1$
    substitute $X_j$ at the front of $X_i$
  remove the immediate recursion of $X_i$</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A substitution does two steps of a derivation at once. And $X → Xα | β$ makes $βα…α$, as the new rules do from the other end.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no left recursion, and nothing needs substituting here.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remove immediate recursion</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>for each variable with $X → Xα | β$
  make it $X → βX′$, with $X′ → αX′ | ε$
look for cycles that remain</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The old rules make $βα…α$ from right to left. The new ones make the same strings from left to right.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Turn the cycles round</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>gather the bodies that leave a cycle
for each used $A$, and $B$ on its cycle
  $B → Cβ$ gives $A/C → β A/B$
  any other $B → β$ gives $A → β A/B$
remove the variables left unused</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Make the left-corner form</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>find the variables that are used
for each such $A$, and $B$ that it reaches
  $B → Cβ$ gives $A/C → β A/B$
  $B → aβ$ gives $A → aβ A/B$
remove the variables left unused</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Substitute the sinks</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sinks</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>while $R_G$ has an edge
  take an $X$ with an edge in and none out
  substitute $X$ wherever it begins a rule</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>$R_G$ has no edge: no rule begins with a variable.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Number</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>call the variables $A_1, …, A_n$</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Words are made of terminals, so the names of the variables do not matter.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Substitute backwards</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Backwards</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>for $i = n − 1$ down to $1$
  substitute each $A_j$ at the front of $A_i$</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A rule of $A_i$ may begin with any later variable, not only with $A_{i+1}$. All of them must be substituted.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Substitute into the new variables</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>New variables</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>for each new variable
  substitute the variables that begin its rules</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No new variable has a rule that begins with a variable.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Factor</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>while $A → αβ_1 | … | αβ_p$ begin alike
  make it $A → αA_1$, with $A_1 → β_1 | … | β_p$</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No two alternatives of a variable begin alike.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Normal form</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Many grammars generate the same language. A normal form allows only a few shapes of rule, and yet every context-free language has a grammar in it. Algorithms and proofs then need to handle only those shapes: Chomsky normal form makes parsing and the pumping lemma simple, and in Greibach normal form every step of a derivation yields one letter.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Variable</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A symbol that rules replace, also called a nonterminal. Derivations begin with the start variable.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Terminal</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A symbol that words are made of. No context-free rule replaces it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Body</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The right side of a rule. The bodies of one variable are its alternatives, and are written with a bar between them.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Empty word</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The word without any letter, written ε.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A sequence of strings from the start variable to a word, each made from the one before by one rule. A leftmost derivation always replaces the first variable.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>ε-rule</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A variable is nullable if it can derive the empty word, directly or through other variables.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Unit rule</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Unit closure</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A variable together with all that it can become by unit rules alone.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A variable is generating if some word can be derived from it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A variable is reachable if it appears in some string that the start variable derives.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It is immediate if a single rule does that: $A → Aα$.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The graph $R_G$ has a node for each variable, and an edge from $X$ to $Y$ when a rule of $X$ begins with $Y$. Its cycles are left recursion.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sink</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A node of $R_G$ with an edge in and none out. All its rules begin with a terminal.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Left corner</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The first symbol of a body. $A/B$ stands for the rest of an $A$ that began with a $B$.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Parse tree</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A derivation without its order: each inner node is a variable, its children are the body that replaced it, and the leaves spell the word.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ambiguous</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A grammar is ambiguous if some word has two parse trees. A language is inherently ambiguous if all its grammars are.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>CYK</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>An algorithm that decides whether a word is in the language. For each piece of the word, shortest first, it finds the variables that derive it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pumping lemma</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Every long word of a context-free language has two pieces that can be repeated together, any number of times, without leaving the language.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A finite automaton reads a word by moving between states, and accepts it if it can end in an accepting state. A DFA has at most one move for each state and letter, and an NFA may have several.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Four types of grammar, told apart by the shape of their rules: unrestricted (0), context-sensitive (1), context-free (2) and regular (3).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>… %1 more</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>… %n more variable(s)</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>%1 and %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 and %2 more</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The rule %1 is not context-free: its left side is not a single variable.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This needs a context-free grammar</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Normal forms</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Transformations</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Words</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Automata and the hierarchy</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>for each word of the language, shortest first</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>count its parse trees</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>if it has two, the grammar is ambiguous</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tree %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>An example</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Often another grammar of the same language is unambiguous. A language that has no such grammar is called inherently ambiguous.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The words $a^ib^jc^k$ with $i = j$ or $j = k$ are such a language. Every grammar of it derives some word $a^nb^nc^n$ twice, once for each reason.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is only an example. It says nothing about the language of your grammar.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ambiguity</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Is the grammar ambiguous?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Longest word</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Count the trees of each word</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No word with two trees was found</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Search</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Two trees of %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Trees</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Two leftmost derivations</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Derivations</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Can ambiguity always be removed?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Inherent ambiguity</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What a search can tell</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>One word with two trees proves that a grammar is ambiguous. But no algorithm can tell, for every grammar, that there is no such word.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A grammar is ambiguous if some word has two different parse trees, that is, two different leftmost derivations.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Length</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>one tree each</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 has more than one tree</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>So the grammar is ambiguous. The marked nodes are those that the other tree does not have.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Page through its trees</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>They part at step %1: one applies %2, the other %3. Both end in the same word.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Two derivations that differ only in the order of their steps are no ambiguity. That is why both must be leftmost.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The grammar is ambiguous: %1 is a shortest word with two parse trees.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The grammar is unambiguous: its language is finite, and none of its words has two parse trees.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The budget ran out before any length was checked.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No word up to length %1 has two parse trees. This does not prove that the grammar is unambiguous: a longer word may have two.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The budget ran out at the next length.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>So this looks for another word.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No short word of the language was found. Type a word to go on.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No word was given, so this takes %1 from the language.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is not in the language, so it has no parse tree.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>See why in the CYK table</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>CYK table</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Columns %1 to %2 of %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cut</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Left part</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Right part</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>for each letter $a_i$</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>put $A$ into $V_{i,i}$ if $A → a_i$</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>for each longer piece $a_i…a_j$, shortest first</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>put $A$ into $V_{i,j}$ if $A → BC$ and, for some $k$, $B$ is in $V_{i,k}$ and $C$ in $V_{k+1,j}$</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>accept if the start variable is in $V_{1,n}$</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Is %1 in the language?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fill %1, for %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pieces of length %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Why it works</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>In Chomsky normal form a variable derives two or more letters only through a rule with two variables. Each of them derives a shorter piece, whose cell is already filled.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No variable derives %1, so %2 is empty.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>So %1 = %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The empty word has no letters, so it needs no table.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The cell $V_{i,j}$ collects the variables that derive the letters $i$ to $j$. It stands below letter $i$, in the row of its length.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>See the conversion</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Look for the rules whose body is %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cut %1 in two in every way, and look for a rule that joins a variable of the left part with one of the right part.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The start variable has the rule %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>In Chomsky normal form only the rule %1 could derive $ε$, and the grammar does not have it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The start variable %1 is in %2, the cell of the whole word.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The start variable %1 is not in %2, the cell of the whole word.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It is not enough that the last cell holds some variable: it must hold the start variable.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>See its parse tree</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is here because of %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is here because of %2, with %3 in %4 and %5 in %6.</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>… %n more step(s)</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>Leftmost derivation</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rightmost derivation</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Step %1 drops $ε$ from the language, so it has no tree any more.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The budget ran out before the tree of %1 reached this step.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Follow a word</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tree of %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tree of %1 after: unchanged</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tree of %1 after</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tree of %1 before</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The language is finite, so none of its words can be pumped. The lemma still holds: no word is long enough.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No short word that can be pumped was found. Type a word to go on.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The budget ran out before a tree of %1 was found that repeats a variable.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>In Chomsky normal form no tree of %1 repeats a variable on a path, so there is nothing to pump. The lemma promises a repeat only for words of at least %2 letters.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Take a word that can be pumped</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pump %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A long word needs a deep tree</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tree</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Follow a longest path</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Path</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 repeats</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Repeat</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cut the word into five parts</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Five parts</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The tree of %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pumping</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What a variable can derive does not depend on where it stands. So the subtree of one occurrence can take the place of the other&apos;s, and the result is again a parse tree.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>take a parse tree of $z$</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>follow a longest path</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>find its lowest repeated variable</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>cut $z$ at the edges of the two subtrees</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>repeat the piece between them $i$ times</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>With $k$ = %1 variables, let $N$ = %2. Every word $z$ of the language with at least $N$ letters can be cut into %3, with |%4| &gt; 0 and |%5| ≤ $N$, so that all words %6 are in the language too.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This word is shorter than $N$, but its tree repeats a variable, and that is all that is needed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>In Chomsky normal form a node has at most two children, so a tree of depth $p$ yields between $p$ and $2^{p−1}$ letters. A word of $2^k$ letters needs a depth above $k$.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This tree has depth %1, which allows from %1 to %2 letters. It yields %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The longest paths of this tree repeat no variable, so take the longest one that does.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The path passes %1 variables, but the grammar has only %2, so one must occur twice.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The path passes %1 variables. Only more than %2 would force a repeat, but it has one anyway.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Climb the path from its leaf. The first variable that you meet twice is %1. The lower one yields %2, and the upper one yields %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The lower %1 yields %2, the upper one yields %3, and %4 and %5 are what is left on either side.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>|%1| = %2 &gt; 0, because the upper %3 has two children and neither yields $ε$. |%4| = %5 ≤ $N$, because this is the lowest repeat.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The lower %1 takes the place of the upper one, so %2 and %3 drop out.</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>The piece from the upper %1 to the lower one is used %n time(s).</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>A language that can be pumped need not be context-free. The lemma only proves that a language is not, and then every possible cut must fail.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>stays open</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the word</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>another word</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>begins differently</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>ends differently</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>too many terminals</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>too long</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>met before</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>no rule applies</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Exhaustive search</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rounds</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Round %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The search did not finish</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Round $n$ holds every derivation of $n$ steps that may still lead to the word, so a word of the language is found in the end. The search can say no only when no form is left.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Decide it with the CYK table</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Simplify first, then search again</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>write the start variable</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>while a form is open</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>apply every rule to its leftmost variable</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>apply every rule wherever it fits</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>if that gives the word, say yes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>prune the forms that cannot lead to it</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>say no</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Some rule makes a form shorter, so no form is too long to keep, and the search may never end.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 lets a form shrink again. So a long form cannot be pruned for its length, and the search may never end.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Try all leftmost derivations at once, one step in each round.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The grammar is not context-free, so each round tries every rule at every place.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A unit rule such as %1 makes a form no longer, so a search could go round in a circle. This one prunes the forms that it has met before.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open form</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>New form</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This round reaches %1, so the search stops.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>New forms: %1. Pruned: %2. Still open: %3. A form is pruned if it cannot lead to %4, or was met before.</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>No derivation of the word is shorter than this one of %n step(s).</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>Open forms</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The search would end, but there are too many forms to try.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The budget ran out in round %1, after %2 forms, and some are still open.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The answer is “unknown”, not “no”: a later round might still reach %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A derivation that stays open</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Round</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No form is open any more, so no derivation leads to %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Which words does the grammar generate?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Words of length %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The language of a grammar</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A word is in the language if some derivation leads from the start variable to it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The language is finite: these are all its words.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The budget ran out before more words were found.</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>The list stops after %n word(s), perhaps in the middle of a length.</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>The grammar is not context-free, so this lists only what a search found. Words with long derivations may be missing.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>for $n$ = 0, 1, 2, …</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>list the words of $n$ letters that the start variable derives</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Derive the first word of this length</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Part of a tree of %1 nodes.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Parse tree and derivation</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Derive %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Apply %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The leaves spell %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Trees and derivations</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A tree tells which rules are used where, but not in which order. So each tree has exactly one leftmost and one rightmost derivation.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>while a variable is left</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>replace the leftmost one by one of its bodies</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>replace the rightmost one by one of its bodies</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>read the leaves from left to right</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The derivation begins with the start variable %1, which is the root of the tree.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The leftmost variable is %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The rightmost variable is %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It adds no letter to the word, so %1 erases it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It has to become %1, and %2 leads there.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The grammar is in Chomsky normal form, so a word of $n$ letters always takes $2n − 1$ steps: here $n$ = %1 gives %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The grammar is in Greibach normal form, so every step writes one letter, and a word of $n$ letters takes $n$ steps: here %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Steps taken: %1. A word of $n$ letters always takes $2n − 1$ steps in Chomsky normal form, here %2, and $n$ steps in Greibach normal form, here %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Compare two of its trees</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The budget ran out, so it is unknown whether %1 is in the language.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is in the language.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is not in the language.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Yes: %1 is in the language</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No: %1 is not in the language</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 has infinitely many parse trees, because a variable can derive itself.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 has more than $2^{64} − 1$ parse trees.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 has exactly one parse tree.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 has %2 parse trees.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The word has %1 symbols, but the limit is %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>The word is not in the language, because the grammar lacks the symbol(s) %1.</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>The language is empty: the grammar generates no word.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is in the language, but the budget ran out before its tree was built.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This needs Chomsky normal form, so the grammar was converted first. The language is the same.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This needs the grammar in Chomsky normal form, and that form is larger than the size limit.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Step %1 of %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Handout (PDF)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Slides (PDF)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Article (LaTeX)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Beamer slides (LaTeX)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Web page that steps (HTML)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Preview</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Print…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Letter</source>
        <comment>the size of paper</comment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>All steps</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stages only</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A range of steps</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Format</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Paper</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Page in the preview</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Working…</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>%n page(s)</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>The preview shows what the file will hold. Its layout will differ.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The printer did not take the pages.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Order of the variables</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Drag the variables into the order that your course uses.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Move up</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Move down</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>As typed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Untitled</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Line %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose a name for the file first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>That name belongs to another format. Choose one that ends in .grammar.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;New</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open &amp;recent</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save &amp;as…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export to &amp;JFLAP…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Clear this list</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save the changes to “%1”?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Grammars and automata</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>All files</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open a grammar</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Your unsaved text was recovered.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save the grammar</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Grammars</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Correct the errors in the grammar first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export to JFLAP</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Errors and remarks</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Insert an arrow</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Insert the empty word</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>The text has %n more underlined place(s).</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>Error in line %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>In this step</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Terms</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Writing a grammar</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>One variable a line, with a bar between its alternatives. The first one is the start variable.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>For the empty word, type eps or ε, or leave the alternative empty.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Angle brackets make a variable and quotes a terminal, whatever the name. The colours in the editor show how each symbol was read.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Keys</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Step back and forth. With Ctrl, the arrows move by stage.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Point at the rules, edges or cells, as with the mouse, to see where they come from. Enter goes to that step.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Leave the editor, which keeps the arrow keys for itself, and return to it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Notation and keys</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>About Gramstep</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Test words</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Examples</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Quit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Steps</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Go to the step</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Practise</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Undo</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Redo</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Go to the editor</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Write the topic, words and options into the document</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Larger text</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Smaller text</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Normal text size</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>As the system</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Theme</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Light</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Dark</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Language</source>
        <comment>of the interface</comment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Animate changes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What comes next?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Hide the next step until I click</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Leave</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This lesson has no automaton.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Copy this step’s grammar</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Copy this step’s grammar as LaTeX</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Edit this step’s grammar</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export or print…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save the graph…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save the automaton…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Copy the figures as an image</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Copy the graph as an image</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Present</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open a JFLAP file with a finite automaton, or drop it on this window.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Type a grammar</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Write the rules at the left, one variable a line, such as $S → aSb | ε$. Type -&gt; for the arrow. You can also open a file or pick an example.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Word</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Type a word, or ε</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Click to go there.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>CNF</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Not CNF</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>GNF</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Not GNF</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Left-recursive</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>All facts…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Shortest words: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pause</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Play</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Previous stage</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Next stage</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Zoom out</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Zoom in</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Topic</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Order of the variables…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Drop the empty word</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>no</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Type a word and press Enter</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remove</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nullable, round by round</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Only C has an ε-rule, yet B and then A turn out to be nullable too.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Keeping the empty word</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The language holds ε and S occurs in a rule, so a new start variable takes over the last ε-rule.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>One rule becomes 31</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Each of the five nullable variables may stay or go, so every one of them doubles the number of variants.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A cycle of unit rules</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>S, A and B reach each other by unit rules, so all three end up with the same rules.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Useless variables: the order matters</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A looks reachable, until S → AB goes because B generates nothing.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Chomsky normal form in two passes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>First each terminal gets a variable of its own, and then the one long rule is split.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sipser’s route</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Removing B → ε creates A → ε, which then has to go as well.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Simplify, then mend each rule</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This method splits from the left: S → SCB becomes S → EB and E → SC.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Split first to stay small</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Splitting before the ε-rules go leaves fewer than 100 rules. Switch to the two-pass method and there are more than 300.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Immediate left recursion</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>X generates a d followed by any number of c’s. The new variable writes those c’s from left to right.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Left recursion in expressions</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>E and T each get a new variable, and the trees then lean to the right instead of the left.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Hidden left recursion</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No rule of S begins with S, but A can vanish. The dashed edge shows the recursion that it hides.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Common prefixes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Three alternatives begin with a, and two of them with ab, so it takes two new variables.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Indirect left recursion</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>X and Y begin with each other. Watch their cycle shrink to a loop and then vanish.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Substituting the sinks</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The recursion graph has no cycle, so it is enough to substitute Y and then X.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Greibach normal form by numbers</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Only A₃ → A₁A₂ begins with a lower number. Mending it brings the left recursion of A₃ to light.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>When the textbook route explodes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This method needs a few hundred rules. Switch to the recursion graph and the grammar passes 20,000.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>CYK on brackets</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>S appears in a cell exactly when that piece of the word is balanced.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Deriving aⁿbⁿcⁿ</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No context-free grammar has this language. The rule cB → Bc carries each B to its place.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Layered expressions</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>One variable for each level of precedence leaves the word a single tree, in which * binds tighter than +.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Who has the flower?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The sentence has two trees, one for each meaning. That is not inherent ambiguity, which would need every grammar of the language to be ambiguous.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ambiguous expressions</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nothing says which operator comes first, so three operands are enough for two trees.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The dangling else</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>With two ifs and one else, the else can belong to either.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>An inherently ambiguous language</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>In aⁿbⁿcᵐ ∪ aⁿbᵐcᵐ, each word aⁿbⁿcⁿ has a tree from either half. Every grammar of this language gives some word two trees: a theorem, which no search can prove.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pumping aⁿbⁿ</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>One pumped part lies among the a’s and the other among the b’s, so both counts grow together.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The type of a grammar for aⁿbⁿcⁿ</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The swap cB → Bc does not fit type 1. But no rule shortens, so the language is context-sensitive all the same.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Words that end in ab</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The NFA has to guess which a is the last one. The DFA follows both guesses at once.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A left-linear grammar</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The grammar writes its words from the end, so its rules are turned round first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The third letter from the end</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The NFA has 4 states. The DFA must remember the last three letters, which takes 2³ = 8.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Multiples of three in binary</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The state is the remainder of the number read so far, and 10010 is 18.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
</TS>
