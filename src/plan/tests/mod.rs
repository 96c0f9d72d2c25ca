mod load;

use crate::answer::answer_to as answer;
